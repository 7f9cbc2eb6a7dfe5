// Scales down to any size. An output pixel is the mean of the input over its area, so every input
// pixel counts, a flat field stays exact, and the picture's centre stays where it was.
//
// Formats:  10-bit YCbCr 4:4:4 in and out. The output's site is the parity of its row and column.
// Rounding: areas to 1/2048 of an output pixel; values to nearest, halves up, after each axis.
// Latency:  9 clocks after the last input pixel that counts. Settings need 30 clocks to act.

module ifp_scale
  import ifp_pkg::*;
#(
    parameter int MaxWidth = 1280  // pixels in the longest line
) (
    input  logic        clk_i,
    input  logic        rst_i,
    input  word_write_t settings_i,
    input  sync_t       sync_i,
    input  ycc_t        data_i,
    output sync_t       sync_o,
    output ycc_t        data_o
);
  ifp_regs_pkg::scale_cfg_t cfg;

  ifp_scale_regs u_regs (
      .clk_i,
      .settings_i,
      .cfg_o(cfg)
  );

  sync_t narrow_sync;
  ycc_t  narrow;

  ifp_scale_columns u_columns (
      .clk_i,
      .rst_i,
      .from_i(cfg.enable ? cfg.input_width : 12'd1),
      .to_i  (cfg.enable ? cfg.width : 12'd1),
      .sync_i,
      .data_i,
      .sync_o(narrow_sync),
      .data_o(narrow)
  );

  ifp_scale_rows #(
      .MaxWidth(MaxWidth)
  ) u_rows (
      .clk_i,
      .rst_i,
      .from_i(cfg.enable ? cfg.input_height : 12'd1),
      .to_i  (cfg.enable ? cfg.height : 12'd1),
      .sync_i(narrow_sync),
      .data_i(narrow),
      .sync_o,
      .data_o
  );
endmodule
