// Rotates the hue, and then applies a special effect: mono, sepia, negative or solarisation.
//
// Formats:  10-bit YCbCr in and out, in either range.
// Rounding: to nearest, halves up. Rotated chroma is held to its range; inversions saturate.
// Latency:  6 clocks.

module ifp_effects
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
  localparam logic [2:0] Mono = 1, Sepia = 2, Negative = 3, SolarLuma = 4, SolarColors = 5;

  typedef logic signed [22:0] sum_t;  // S11.12

  ifp_regs_pkg::effects_cfg_t cfg;

  ifp_effects_regs u_regs (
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

  logic [9:0] luma;

  ifp_delay #(
      .Width (10),
      .Clocks(4)
  ) u_luma (
      .clk_i,
      .valid_i(valid[3:0]),
      .data_i (data_i[0]),
      .data_o (luma)
  );

  logic [2:1][9:0] centred_q;
  logic [9:0] luma_q;
  logic [10:0] inverse_q;
  logic limits_q, bright_q, inverts_chroma, inverts_luma;

  assign inverts_chroma = cfg.effect == Negative || (cfg.effect == SolarColors && bright_q);
  assign inverts_luma   = inverts_chroma || (cfg.effect == SolarLuma && bright_q);

  always_ff @(posedge clk_i) begin
    if (valid[0]) begin
      centred_q <= data_i[2:1] ^ {2{10'd512}};
      limits_q  <= !cfg.full_range && cfg.sine != '0;
    end
    if (valid[4]) begin
      luma_q <= luma;
      bright_q <= luma > cfg.threshold;
      inverse_q <= (cfg.full_range ? 11'd1023 : 11'd1004) - 11'(luma);
    end
    if (valid[5]) data_o[0] <= !inverts_luma ? luma_q : inverse_q[10] ? '0 : inverse_q[9:0];
  end

  // Index 1 is Cb and 2 is Cr, as in the pixel.
  logic [2:1][22:0] by_cosine_q, by_sine_q;
  logic [2:1][12:0] halves_q;  // S12.1
  logic [2:1][ 9:0] sepia;

  assign sepia = {cfg.sepia_cr, cfg.sepia_cb};

  always_ff @(posedge clk_i) begin
    if (valid[2]) begin
      halves_q[1] <= 13'((24'(sum_t'(by_cosine_q[1])) - 24'(sum_t'(by_sine_q[2]))) >> 11);
      halves_q[2] <= 13'((24'(sum_t'(by_cosine_q[2])) + 24'(sum_t'(by_sine_q[1]))) >> 11);
    end
  end

  for (genvar c = 1; c < 3; c++) begin : gen_chroma
    logic signed [11:0] code_q;
    logic [9:0] held_q;

    always_ff @(posedge clk_i) begin
      if (valid[1]) begin
        by_cosine_q[c] <= sum_t'($signed(centred_q[c])) * sum_t'($signed({1'b0, cfg.cosine}));
        by_sine_q[c]   <= sum_t'($signed(centred_q[c])) * sum_t'(cfg.sine);
      end
      if (valid[3]) code_q <= 12'((halves_q[c] + 13'd1025) >> 1);
      if (valid[4]) begin
        held_q <= 10'(saturate(32'(code_q), 10));
        if (limits_q && code_q < 12'sd64) held_q <= 10'd64;
        if (limits_q && code_q > 12'sd960) held_q <= 10'd960;
      end
      if (valid[5]) begin
        if (cfg.effect == Mono) data_o[c] <= 10'd512;
        else if (cfg.effect == Sepia) data_o[c] <= sepia[c];
        else if (!inverts_chroma) data_o[c] <= held_q;
        else data_o[c] <= held_q == '0 ? '1 : -held_q;
      end
    end
  end
endmodule
