// Turns full-range BT.601 YCbCr back into RGB, so that RGB output has had every stage.
//
// Formats:  10 bits in and out; the coefficients have 10 fraction bits.
// Rounding: to nearest, halves up; saturates.
// Latency:  4 clocks.

module ifp_rgb
  import ifp_pkg::*;
(
    input  logic   clk_i,
    input  logic   rst_i,
    input  sync_t  sync_i,
    input  ycc_t   data_i,
    output sync_t  sync_o,
    output rgb10_t data_o
);
  logic [3:0] valid;

  ifp_sync_delay #(
      .Clocks(4)
  ) u_sync (
      .clk_i,
      .rst_i,
      .sync_i,
      .sync_o,
      .valid_o(valid)
  );

  logic signed [9:0] cb, cr;
  logic [9:0] luma1_q, luma2_q;
  logic signed [20:0] red_q, blue_q, green_cb_q, green_cr_q;
  logic [2:0][11:0] offset_q;  // S11.1
  logic [2:0][12:0] sum_q;  // S12.1

  assign cb = data_i[1] ^ 10'd512;
  assign cr = data_i[2] ^ 10'd512;

  always_ff @(posedge clk_i) begin
    if (valid[0]) begin
      luma1_q <= data_i[0];
      red_q <= 21'(cr * 12'sd1436);
      blue_q <= 21'(cb * 12'sd1815);
      green_cb_q <= 21'(cb * 21'(-352));
      green_cr_q <= 21'(cr * 21'(-731));
    end
    if (valid[1]) begin
      luma2_q  <= luma1_q;
      offset_q <= {12'(blue_q >> 9), 12'((green_cb_q + green_cr_q) >> 9), 12'(red_q >> 9)};
    end
    for (int c = 0; c < 3; c++) begin
      if (valid[2]) sum_q[c] <= 13'($signed(offset_q[c])) + 13'({luma2_q, 1'b1});
      if (valid[3]) data_o[c] <= 10'(saturate(32'($signed(sum_q[c])) >>> 1, 10));
    end
  end
endmodule
