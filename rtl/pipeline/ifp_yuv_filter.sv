// Low-passes Y, and Cb and Cr, along each line: [1 2 1] / 4, [1 4 6 4 1] / 16, or not at all.
//
// Formats:  10-bit YCbCr in and out.
// Rounding: to nearest, halves up.
// Borders:  mirrored.
// Latency:  2 pixels and 4 clocks.

module ifp_yuv_filter
  import ifp_pkg::*;
(
    input  logic        clk_i,
    input  logic        rst_i,
    input  word_write_t settings_i,
    input  sync_t       sync_i,
    input  ycc_t        data_i,
    output sync_t       sync_o,
    output ycc_t        data_o
);
  ifp_regs_pkg::yuv_filter_cfg_t cfg;

  ifp_yuv_filter_regs u_regs (
      .clk_i,
      .settings_i,
      .cfg_o(cfg)
  );

  sync_t row_sync;
  logic [29:0] row[5];

  ifp_row_window #(
      .Width  (30),
      .Columns(5)
  ) u_row (
      .clk_i,
      .rst_i,
      .sync_i,
      .data_i,
      .sync_o(row_sync),
      .row_o (row)
  );

  logic [2:0] valid;

  ifp_sync_delay #(
      .Clocks(3)
  ) u_sync (
      .clk_i,
      .rst_i,
      .sync_i (row_sync),
      .sync_o,
      .valid_o(valid)
  );

  for (genvar c = 0; c < 3; c++) begin : gen_channel
    logic [1:0] filter;
    logic [9:0] centre, centre_q;
    logic [10:0] near_q, far_q;
    logic [12:0] middle_q;
    logic [12:0] sides_q;

    assign filter = c == 0 ? cfg.luma : cfg.chroma;
    assign centre = row[2][10*c+:10];

    // A shorter filter is the 5-tap one with the centre pixel in place of its outer taps.
    always_ff @(posedge clk_i) begin
      if (valid[0]) begin
        centre_q <= centre;
        near_q <= filter != 0 ? 11'(row[1][10*c+:10]) + 11'(row[3][10*c+:10]) : {centre, 1'b0};
        far_q <= filter[1] ? 11'(row[0][10*c+:10]) + 11'(row[4][10*c+:10]) : {centre, 1'b0};
      end
      if (valid[1]) begin
        middle_q <= 13'({centre_q, 1'b0}) + 13'(far_q) + 13'd8;
        sides_q  <= 13'(centre_q) + 13'(near_q);
      end
      if (valid[2]) data_o[c] <= 10'((15'(middle_q) + {sides_q, 2'd0}) >> 4);
    end
  end
endmodule
