// Measures exposure, colour and flicker, and after each frame sends the results out as one line of
// words, in the order of rtl/regs/statistics.yaml.
//
// Formats:  U20.0 Bayer in; 32-bit words out.
// Latency:  busy_o lasts 430 clocks from the end of a frame, and from reset, when nothing is sent.
//           No frame may arrive meanwhile.

module ifp_statistics
  import ifp_pkg::*;
  import ifp_regs_pkg::*;
#(
    parameter int MaxWidth = 1280  // pixels in the longest line
) (
    input  logic               clk_i,
    input  logic               rst_i,
    input  word_write_t        settings_i,
    input  sync_t              sync_i,
    input  raw_t               data_i,
    output sync_t              sync_o,
    output logic        [31:0] data_o,
    output logic               busy_o
);
  statistics_cfg_t cfg;

  ifp_statistics_regs u_regs (
      .clk_i,
      .settings_i,
      .cfg_o(cfg)
  );

  logic sampled, zoned_q, color_valid;
  sample_t sample;
  level_t  level_q;
  logic [6:0] red_or_green_q, blue_q;  // in quarter stops
  logic [2:0] zone_column, zone_row;
  logic [5:0] band;
  logic [7:0] color_bin;

  ifp_stats_sampler #(
      .MaxWidth(MaxWidth)
  ) u_sampler (
      .clk_i,
      .rst_i,
      .sync_i,
      .data_i,
      .valid_o (sampled),
      .sample_o(sample)
  );

  ifp_stats_zone_axis #(
      .Width(10)
  ) u_zone_column (
      .clk_i,
      .advance_i (sampled),
      .position_i(sample.x),
      .start_i   (cfg.zones_left),
      .size_i    (cfg.zone_width),
      .zone_o    (zone_column)
  );

  ifp_stats_zone_axis #(
      .Width(11)
  ) u_zone_row (
      .clk_i,
      .advance_i (sampled && sample.x == '0),
      .position_i(sample.y),
      .start_i   (cfg.zones_top),
      .size_i    (cfg.zone_height),
      .zone_o    (zone_row)
  );

  ifp_stats_zone_axis #(
      .Width(11),
      .Zones(32)
  ) u_band (
      .clk_i,
      .advance_i (sampled && sample.x == '0),
      .position_i(sample.y),
      .start_i   ('0),
      .size_i    (cfg.band_height),
      .zone_o    (band)
  );

  // The read-out waits until the last sample has been counted, and then walks all the words.
  localparam logic [8:0] Start = -9'd24, Last = 9'(StatisticsWords - 1);

  logic scanning_q, silent_q;
  logic [8:0] word_q;
  logic [4:0] zone_q, band_q;
  logic [6:0] level_bin_q;
  logic [7:0] color_bin_q;
  logic add_zone_q, add_level_q, add_color_q, add_band_q;
  logic [3:1][3:0] take_q;  // bands, colours, levels and zones, by clocks since word_q
  logic [3:1] first_q, last_q;

  ifp_stats_color_bin u_color_bin (
      .clk_i,
      .restart_i(take_q[1][0]),
      .cfg_i    (cfg),
      .valid_i  (sampled),
      .sample_i (sample),
      .valid_o  (color_valid),
      .bin_o    (color_bin)
  );

  logic [3:0] take_d;
  assign take_d = {
    word_q >= 9'(BandLevelsWord) && word_q <= Last,
    word_q >= 9'(ColorCountsWord) && word_q < 9'(BandLevelsWord),
    word_q >= 9'(LevelCountsWord) && word_q < 9'(ColorCountsWord),
    word_q < 9'(LevelCountsWord)
  };

  always_ff @(posedge clk_i) begin
    zoned_q <= sampled;
    add_zone_q <= zoned_q && zone_column < 3'd5 && zone_row < 3'd5;
    add_level_q <= zoned_q;
    add_band_q <= zoned_q && !band[5];
    add_color_q <= color_valid;
    if (sampled) begin
      level_q <= sample.luma;
      red_or_green_q <= sample.red > sample.green ? sample.red[12:6] : sample.green[12:6];
      blue_q <= sample.blue[12:6];
    end
    if (zoned_q) begin
      zone_q <= {zone_row, 2'd0} + 5'(zone_row) + 5'(zone_column);
      band_q <= band[4:0];
      level_bin_q <= red_or_green_q > blue_q ? red_or_green_q : blue_q;
    end
    if (color_valid) color_bin_q <= color_bin;

    if (busy_o) begin
      take_q  <= {take_q[2:1], scanning_q ? take_d : 4'd0};
      first_q <= {first_q[2:1], word_q == '0};
      last_q  <= {last_q[2:1], word_q == Last};
      word_q  <= word_q + 1'b1;
      if (word_q == '1) scanning_q <= 1'b1;
      if (scanning_q) begin
        zone_q <= 5'(word_q - 9'(ZoneLevelsWord));
        level_bin_q <= 7'(word_q - 9'(LevelCountsWord));
        color_bin_q <= 8'(word_q - 9'(ColorCountsWord));
        band_q <= 5'(word_q - 9'(BandLevelsWord));
      end
      if (last_q[3]) {busy_o, scanning_q, silent_q} <= '0;
    end

    if (sync_i.eof || rst_i) begin
      busy_o <= 1'b1;
      word_q <= Start;
      {scanning_q, take_q, first_q, last_q} <= '0;
    end
    if (rst_i) silent_q <= 1'b1;
  end

  logic [29:0] zone_level, band_level;
  logic [17:0] level_count, color_count;

  ifp_accumulators #(
      .Width     (30),
      .Count     (25),
      .AmountBits(13)
  ) u_zones (
      .clk_i,
      .add_i   (add_zone_q),
      .take_i  (take_q[1][0]),
      .index_i (zone_q),
      .amount_i(level_q),
      .sum_o   (zone_level)
  );

  ifp_accumulators #(
      .Width(18),
      .Count(80)
  ) u_levels (
      .clk_i,
      .add_i   (add_level_q),
      .take_i  (take_q[1][1]),
      .index_i (level_bin_q),
      .amount_i(1'b1),
      .sum_o   (level_count)
  );

  ifp_accumulators #(
      .Width(18),
      .Count(256)
  ) u_colors (
      .clk_i,
      .add_i   (add_color_q),
      .take_i  (take_q[1][2]),
      .index_i (color_bin_q),
      .amount_i(1'b1),
      .sum_o   (color_count)
  );

  ifp_accumulators #(
      .Width     (30),
      .Count     (32),
      .AmountBits(13)
  ) u_bands (
      .clk_i,
      .add_i   (add_band_q),
      .take_i  (take_q[1][3]),
      .index_i (band_q),
      .amount_i(level_q),
      .sum_o   (band_level)
  );

  always_ff @(posedge clk_i) begin
    sync_o <= '0;
    if (take_q[3] != '0 && !silent_q && !rst_i) begin
      sync_o <= '{valid: 1'b1, sof: first_q[3], eol: last_q[3], eof: last_q[3], site: '0};
      if (take_q[3][0]) data_o <= 32'(zone_level);
      if (take_q[3][1]) data_o <= 32'(level_count);
      if (take_q[3][2]) data_o <= 32'(color_count);
      if (take_q[3][3]) data_o <= 32'(band_level);
    end
  end
endmodule
