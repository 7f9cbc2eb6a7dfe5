// Defect correction: replaces marked, hot and dead pixels, alone or in pairs, with the mean of
// two opposite neighbours of the same colour.
//
// Formats:  U20.0 linear Bayer in and out, with the pedestal. Other pixels pass unchanged.
// Rounding: to nearest, halves up.
// Borders:  mirrored.
// Latency:  2 lines, 2 pixels and 16 clocks.
//
// Decisions are taken in a window of 9-bit levels. The three rows of values that can be needed
// wait as columns, and enter a window of their own just as the decision is ready.

module ifp_defect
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
    output raw_t        data_o
);
  localparam int LevelClocks = 3;
  localparam int DecisionClocks = 6;

  ifp_regs_pkg::defect_cfg_t cfg;
  logic signed [12:0] offset_q;
  logic [12:0] black_q;

  ifp_defect_regs u_regs (
      .clk_i,
      .settings_i,
      .cfg_o(cfg)
  );

  always_ff @(posedge clk_i) begin
    offset_q <= 13'(cfg.noise_floor) - 13'(cfg.pedestal);
    black_q  <= 13'(cfg.pedestal) + 13'(cfg.noise_floor >> 1);
  end

  sync_t column_sync, level_sync, waited_sync, levels_sync, values_sync;
  raw_t column[5];
  logic [LevelClocks-1:0] level_valid;
  logic [DecisionClocks-1:0] wait_valid;

  ifp_column_window #(
      .Width   ($bits(raw_t)),
      .Rows    (5),
      .MaxWidth(MaxWidth)
  ) u_column (
      .clk_i,
      .rst_i,
      .sync_i,
      .data_i,
      .sync_o  (column_sync),
      .column_o(column)
  );

  ifp_sync_delay #(
      .Clocks(LevelClocks)
  ) u_level_sync (
      .clk_i,
      .rst_i,
      .sync_i (column_sync),
      .sync_o (level_sync),
      .valid_o(level_valid)
  );

  ifp_sync_delay #(
      .Clocks(DecisionClocks)
  ) u_wait_sync (
      .clk_i,
      .rst_i,
      .sync_i (level_sync),
      .sync_o (waited_sync),
      .valid_o(wait_valid)
  );

  // One column of each window is a single word, so that the rows share their control.
  logic [4:0][8:0] level_column;
  logic [44:0] level_columns[5];
  logic [59:0] value_column, value_columns[5];

  for (genvar row = 0; row < 5; row++) begin : gen_level
    ifp_defect_level u_level (
        .clk_i,
        .valid_i (level_valid),
        .offset_i(offset_q),
        .value_i (column[row]),
        .level_o (level_column[row])
    );
  end

  ifp_row_window #(
      .Width  ($bits(level_column)),
      .Columns(5)
  ) u_levels (
      .clk_i,
      .rst_i,
      .sync_i(level_sync),
      .data_i(level_column),
      .sync_o(levels_sync),
      .row_o (level_columns)
  );

  ifp_delay #(
      .Width ($bits(value_column)),
      .Clocks(LevelClocks + DecisionClocks)
  ) u_wait (
      .clk_i,
      .valid_i({wait_valid, level_valid}),
      .data_i ({column[4], column[2], column[0]}),
      .data_o (value_column)
  );

  ifp_row_window #(
      .Width  ($bits(value_column)),
      .Columns(5)
  ) u_values (
      .clk_i,
      .rst_i,
      .sync_i(waited_sync),
      .data_i(value_column),
      .sync_o(values_sync),
      .row_o (value_columns)
  );

  function automatic logic [8:0] level_at(int dx, int dy);
    return level_columns[2+dx][9*(2+dy)+:9];
  endfunction

  function automatic raw_t value_at(int dx, int dy);
    return value_columns[2+dx][20*(1+dy/2)+:20];
  endfunction

  // How far an adjacent pixel rises over its own colour on either side.
  function automatic logic signed [9:0] rise_at(int dx, int dy);
    logic [9:0] sides = 10'(level_at(dx + 2 * dy, dy + 2 * dx));
    sides += 10'(level_at(dx - 2 * dy, dy - 2 * dx));
    return 10'(level_at(dx, dy)) - (sides >> 1);
  endfunction

  // The ring of the same colour, as opposite pairs: across, down, falling, rising.
  localparam int RingX[8] = '{-2, 2, 0, 0, -2, 2, -2, 2};
  localparam int RingY[8] = '{0, 0, -2, 2, -2, 2, 2, -2};

  logic [8:0] ring_levels[8];
  raw_t ring_values[8];

  for (genvar n = 0; n < 8; n++) begin : gen_ring
    assign ring_levels[n] = level_at(RingX[n], RingY[n]);
    assign ring_values[n] = value_at(RingX[n], RingY[n]);
  end

  sync_t unused_decided_sync;
  logic [DecisionClocks-1:0] decision_valid;
  logic signed [9:0] rises_q[4];
  logic [1:0] axis;
  logic bad, found;

  ifp_sync_delay #(
      .Clocks(DecisionClocks)
  ) u_decision_sync (
      .clk_i,
      .rst_i,
      .sync_i (levels_sync),
      .sync_o (unused_decided_sync),
      .valid_o(decision_valid)
  );

  always_ff @(posedge clk_i) begin
    if (decision_valid[0]) begin
      for (int n = 0; n < 4; n++) rises_q[n] <= rise_at(RingX[n] / 2, RingY[n] / 2);
    end
  end

  // Taken in the gaps between lines, which costs a simulator less than with every pixel.
  logic [8:0] black_level;

  ifp_defect_level u_black_level (
      .clk_i,
      .valid_i ({LevelClocks{!level_sync.valid}}),
      .offset_i(offset_q),
      .value_i (raw_t'(black_q)),
      .level_o (black_level)
  );

  ifp_defect_detect u_detect (
      .clk_i,
      .cfg_i   (cfg),
      .valid_i (decision_valid),
      .black_i (black_level),
      .centre_i(level_at(0, 0)),
      .ring_i  (ring_levels),
      .rises_i (rises_q),
      .bad_o   (bad)
  );

  ifp_defect_axis u_axis (
      .clk_i,
      .valid_i(decision_valid),
      .ring_i (ring_levels),
      .rises_i(rises_q),
      .axis_o (axis),
      .found_o(found)
  );

  logic [1:0] valid;
  raw_t from_q, to_q;

  ifp_sync_delay #(
      .Clocks(2)
  ) u_sync (
      .clk_i,
      .rst_i,
      .sync_i (values_sync),
      .sync_o,
      .valid_o(valid)
  );

  // A good pixel is the mean of itself and itself.
  always_ff @(posedge clk_i) begin
    if (valid[0]) begin
      from_q <= bad && found ? ring_values[{axis, 1'b0}] : value_at(0, 0);
      to_q   <= bad && found ? ring_values[{axis, 1'b1}] : value_at(0, 0);
    end
    if (valid[1]) data_o <= 20'((21'(from_q) + 21'(to_q) + 21'd1) >> 1);
  end
endmodule
