// Colour correction: multiplies each pixel by a 3x3 matrix.
//
// Formats:  U12.0 linear RGB in and out; coefficients S3.10.
// Rounding: once for each sum, to nearest, halves up; saturates.
// Latency:  5 clocks.

module ifp_ccm
  import ifp_pkg::*;
(
    input  logic        clk_i,
    input  logic        rst_i,
    input  word_write_t settings_i,
    input  sync_t       sync_i,
    input  rgb12_t      data_i,
    output sync_t       sync_o,
    output rgb12_t      data_o
);
  ifp_regs_pkg::ccm_cfg_t cfg;

  ifp_ccm_regs u_regs (
      .clk_i,
      .settings_i,
      .cfg_o(cfg)
  );

  logic [4:0] valid;

  ifp_sync_delay #(
      .Clocks(5)
  ) u_sync (
      .clk_i,
      .rst_i,
      .sync_i,
      .sync_o,
      .valid_o(valid)
  );

  rgb12_t rgb_q;
  always_ff @(posedge clk_i) if (valid[0]) rgb_q <= data_i;

  for (genvar row = 0; row < 3; row++) begin : gen_row
    logic signed [25:0] red_q, green_q, blue_q;
    logic signed [26:0] red_green_q, blue_half_q;
    logic signed [17:0] sum_q;

    always_ff @(posedge clk_i) begin
      if (valid[1]) begin
        red_q   <= signed'(cfg.matrix[3*row]) * signed'({1'b0, rgb_q[0]});
        green_q <= signed'(cfg.matrix[3*row+1]) * signed'({1'b0, rgb_q[1]});
        blue_q  <= signed'(cfg.matrix[3*row+2]) * signed'({1'b0, rgb_q[2]});
      end
      if (valid[2]) begin
        red_green_q <= 27'(red_q) + 27'(green_q);
        blue_half_q <= 27'(blue_q) + 27'sd512;
      end
      if (valid[3]) sum_q <= 18'((28'(red_green_q) + 28'(blue_half_q)) >>> 10);
      if (valid[4]) data_o[row] <= 12'(saturate(32'(sum_q), 12));
    end
  end
endmodule
