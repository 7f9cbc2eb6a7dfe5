// Colour interpolation: green along the edges first, then red and blue guided by it.
//
// Formats:  U12.0 Bayer of any order in; U12.0 linear RGB out. Measured samples pass unchanged.
// Rounding: to nearest, halves up; saturates.
// Borders:  mirrored.
// Latency:  5 lines, 5 pixels and 34 clocks.

module ifp_demosaic
  import ifp_pkg::*;
#(
    parameter int MaxWidth = 1280  // pixels in the longest line
) (
    input  logic        clk_i,
    input  logic        rst_i,
    input  word_write_t settings_i,
    input  sync_t       sync_i,
    input  tone_t       data_i,
    output sync_t       sync_o,
    output rgb12_t      data_o
);
  ifp_regs_pkg::demosaic_cfg_t cfg;

  ifp_demosaic_regs u_regs (
      .clk_i,
      .settings_i,
      .cfg_o(cfg)
  );

  sync_t green_sync;
  tone_t sample, green;
  logic flat;

  ifp_demosaic_green #(
      .MaxWidth(MaxWidth)
  ) u_green (
      .clk_i,
      .rst_i,
      .threshold_i(cfg.edge_threshold),
      .sync_i,
      .sample_i   (data_i),
      .sync_o     (green_sync),
      .sample_o   (sample),
      .green_o    (green),
      .flat_o     (flat)
  );

  ifp_demosaic_red_blue #(
      .MaxWidth(MaxWidth)
  ) u_red_blue (
      .clk_i,
      .rst_i,
      .sync_i  (green_sync),
      .sample_i(sample),
      .green_i (green),
      .flat_i  (flat),
      .sync_o,
      .rgb_o   (data_o)
  );
endmodule
