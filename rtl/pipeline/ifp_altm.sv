// Adaptive local tone mapping, in the Bayer domain.
//
// Each pixel's level is pushed away from the levels of its similar neighbours, as the previous
// frame's tone grid gives them, and then compressed by a curve. The pixel gets the gain that this
// amounts to. See docs/stages/altm.md.
//
// Formats:  U20.0 Bayer in; U12.0 Bayer out; levels U5.8 stops.
// Rounding: to nearest; saturates.
// Borders:  mirrored.
// Latency:  1 line, 1 pixel and 40 clocks.

module ifp_altm
  import ifp_pkg::*;
#(
    parameter int MaxWidth = 1280  // pixels in the longest line
) (
    input  logic        clk_i,
    input  logic        rst_i,
    input  word_write_t settings_i,
    input  sync_t       sync_i,
    input  raw_t        data_i,
    output sync_t       sync_o,
    output tone_t       data_o,
    output logic        busy_o       // building the grid: the next frame must wait
);
  word_write_t curve;
  ifp_regs_pkg::altm_cfg_t cfg;

  ifp_altm_regs u_regs (
      .clk_i,
      .settings_i,
      .cfg_o  (cfg),
      .curve_o(curve)
  );

  sync_t guide_sync, placed_sync;
  raw_t   guide_pixel;
  level_t guide_level;

  ifp_altm_guide #(
      .MaxWidth(MaxWidth)
  ) u_guide (
      .clk_i,
      .rst_i,
      .sync_i,
      .data_i,
      .sync_o (guide_sync),
      .data_o (guide_pixel),
      .level_o(guide_level)
  );

  // Find the pixel's place in the grid.
  logic [1:0] placing;

  ifp_sync_delay #(
      .Clocks(2)
  ) u_placed_sync (
      .clk_i,
      .rst_i,
      .sync_i (guide_sync),
      .sync_o (placed_sync),
      .valid_o(placing)
  );

  mesh_point_t position;
  level_t placed_level, former_level_q;
  raw_t placed_pixel;
  logic signed [14:0] shifted_level_q;

  ifp_mesh_position #(
      .Centred(1'b1)
  ) u_position (
      .clk_i,
      .sync_i       (guide_sync),
      .step_x_i     (cfg.step_x),
      .step_y_i     (cfg.step_y),
      .last_column_i(cfg.last_column),
      .last_row_i   (cfg.last_row),
      .position_o   (position)
  );

  ifp_delay #(
      .Width (33),
      .Clocks(2)
  ) u_placed (
      .clk_i,
      .valid_i(placing),
      .data_i ({guide_pixel, guide_level}),
      .data_o ({placed_pixel, placed_level})
  );

  always_ff @(posedge clk_i) begin
    if (placing[0]) shifted_level_q <= 15'(guide_level) - 15'(cfg.grid_shift);
    if (placing[1]) former_level_q <= clamp_level(shifted_level_q);
  end

  // Count it for the next frame, and read its detail from the last.
  logic [24:0] valid;

  ifp_sync_delay #(
      .Clocks(25)
  ) u_sync (
      .clk_i,
      .rst_i,
      .sync_i (placed_sync),
      .sync_o,
      .valid_o(valid)
  );

  logic grid_write;
  logic [4:0] grid_stop;
  logic [6:0] grid_node;
  logic [1:0][8:0] grid_detail;
  logic [10:0] details[2], detail;  // S2.8, offset by 1024
  logic [7:0] level_fraction;

  ifp_altm_grid u_grid (
      .clk_i,
      .rst_i,
      .strength_i(cfg.strength),
      .sync_i    (placed_sync),
      .position_i(position),
      .level_i   (placed_level),
      .busy_o,
      .write_o   (grid_write),
      .stop_o    (grid_stop),
      .node_o    (grid_node),
      .detail_o  (grid_detail)
  );

  ifp_mesh_sampler #(
      .Width    (9),
      .Lanes    (2),
      .Planes   (20),
      .ExtraBits(2)
  ) u_sampler (
      .clk_i,
      .write_i      (grid_write),
      .write_plane_i(grid_stop),
      .write_node_i (grid_node),
      .write_data_i (grid_detail),
      .valid_i      (valid[8:0]),
      .plane_i      (former_level_q[12:8]),
      .position_i   (position),
      .value_o      (details)
  );

  ifp_delay #(
      .Width (8),
      .Clocks(9)
  ) u_fraction (
      .clk_i,
      .valid_i(valid[8:0]),
      .data_i (former_level_q[7:0]),
      .data_o (level_fraction)
  );

  ifp_lerp #(
      .Width(11)
  ) u_between_stops (
      .clk_i,
      .valid_i   (valid[11:9]),
      .from_i    (details[0]),
      .to_i      (details[1]),
      .fraction_i({1'b0, level_fraction}),
      .value_o   (detail)
  );

  // Raise the level by the detail, map it, and apply the difference as a gain.
  level_t level, late_level, raised_q;
  logic signed [14:0] sum_q;
  logic signed [13:0] stops_q;
  logic [11:0] mapped;
  raw_t pixel;

  ifp_delay #(
      .Width (13),
      .Clocks(12)
  ) u_level (
      .clk_i,
      .valid_i(valid[11:0]),
      .data_i (placed_level),
      .data_o (level)
  );

  ifp_delay #(
      .Width (13),
      .Clocks(6)
  ) u_late_level (
      .clk_i,
      .valid_i(valid[17:12]),
      .data_i (level),
      .data_o (late_level)
  );

  ifp_delay #(
      .Width (20),
      .Clocks(19)
  ) u_pixel (
      .clk_i,
      .valid_i(valid[18:0]),
      .data_i (placed_pixel),
      .data_o (pixel)
  );

  always_ff @(posedge clk_i) begin
    if (valid[12]) sum_q <= 15'(level) + 15'(signed'(detail ^ 11'd1024));
    if (valid[13]) raised_q <= clamp_level(sum_q);
    if (valid[18]) stops_q <= cfg.enable ? 14'(mapped) - 14'(late_level) : -14'sd2048;
  end

  ifp_curve #(
      .Width       (12),
      .Segments    (40),
      .FractionBits(7)
  ) u_curve (
      .clk_i,
      .points_i  (curve),
      .valid_i   (valid[17:14]),
      .segment_i (raised_q[12:7]),
      .fraction_i(raised_q[6:0]),
      .value_o   (mapped)
  );

  ifp_altm_gain u_gain (
      .clk_i,
      .valid_i(valid[24:19]),
      .pixel_i(pixel),
      .stops_i(stops_q),
      .pixel_o(data_o)
  );
endmodule
