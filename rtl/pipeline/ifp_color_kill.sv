// Fades chroma out in proportion to how far luma lies above a threshold.
//
// Formats:  10-bit YCbCr in and out; slope U0.12.
// Rounding: to nearest, halves up.
// Latency:  6 clocks.

module ifp_color_kill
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
  ifp_regs_pkg::color_kill_cfg_t cfg;

  ifp_color_kill_regs u_regs (
      .clk_i,
      .settings_i,
      .cfg_o(cfg)
  );

  logic [5:0] valid;

  ifp_sync_delay #(
      .Clocks(6)
  ) u_sync (
      .clk_i,
      .rst_i,
      .sync_i,
      .sync_o,
      .valid_o(valid)
  );

  logic [9:0] excess_q;
  logic [21:0] product_q;
  logic [12:0] killed_q;
  ycc_t pixel;

  always_ff @(posedge clk_i) begin
    if (valid[0]) excess_q <= data_i[0] > cfg.threshold ? data_i[0] - cfg.threshold : '0;
    if (valid[1]) product_q <= excess_q * cfg.slope;
    if (valid[2]) killed_q <= product_q[21:12] != '0 ? 13'd4096 : 13'(product_q[11:0]);
  end

  ifp_delay #(
      .Width (30),
      .Clocks(3)
  ) u_pixel (
      .clk_i,
      .valid_i(valid[2:0]),
      .data_i,
      .data_o (pixel)
  );

  ifp_delay #(
      .Width (10),
      .Clocks(3)
  ) u_luma (
      .clk_i,
      .valid_i(valid[5:3]),
      .data_i (pixel[0]),
      .data_o (data_o[0])
  );

  for (genvar c = 1; c < 3; c++) begin : gen_chroma
    ifp_lerp #(
        .Width       (10),
        .FractionBits(12)
    ) u_fade (
        .clk_i,
        .valid_i   (valid[5:3]),
        .from_i    (pixel[c]),
        .to_i      (10'd512),
        .fraction_i(killed_q),
        .value_o   (data_o[c])
    );
  end
endmodule
