// Turns YCbCr back into full-range RGB. The default is for full-range BT.601.
//
// Formats:  10 bits in and out; the coefficients have 10 fraction bits.
// Rounding: to nearest, halves up; saturates.
// Latency:  4 clocks.

module ifp_rgb
  import ifp_pkg::*;
#(
    parameter int Black   = 0,
    parameter int Luma    = 1024,
    parameter int RedCr   = 1436,
    parameter int GreenCb = -352,
    parameter int GreenCr = -731,
    parameter int BlueCb  = 1815
) (
    input  logic   clk_i,
    input  logic   rst_i,
    input  sync_t  sync_i,
    input  ycc_t   data_i,
    output sync_t  sync_o,
    output rgb10_t data_o
);
  typedef logic signed [22:0] sum_t;  // S13.10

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

  sum_t cb, cr, luma1_q, luma2_q, red_q, blue_q, green_cb_q, green_cr_q;
  logic [2:0][22:0] offset_q;
  logic [2:0][12:0] sum_q;

  assign cb = sum_t'($signed(data_i[1] ^ 10'd512));
  assign cr = sum_t'($signed(data_i[2] ^ 10'd512));

  always_ff @(posedge clk_i) begin
    if (valid[0]) begin
      luma1_q <= 23'(data_i[0]) * 23'(Luma);
      red_q <= cr * sum_t'(RedCr);
      blue_q <= cb * sum_t'(BlueCb);
      green_cb_q <= cb * sum_t'(GreenCb);
      green_cr_q <= cr * sum_t'(GreenCr);
    end
    if (valid[1]) begin
      luma2_q  <= luma1_q + sum_t'(512 - Black * Luma);
      offset_q <= {blue_q, green_cb_q + green_cr_q, red_q};
    end
    for (int c = 0; c < 3; c++) begin
      if (valid[2]) sum_q[c] <= 13'((luma2_q + offset_q[c]) >> 10);
      if (valid[3]) data_o[c] <= 10'(saturate(32'($signed(sum_q[c])), 10));
    end
  end
endmodule
