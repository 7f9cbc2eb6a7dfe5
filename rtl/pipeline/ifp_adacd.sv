// Noise reduction: averages each pixel with those of its colour, in a 5x5 window, that differ by
// no more than noise and lie on the same side of any edge in luma.
//
// Formats:  U20.0 linear Bayer in and out, with the pedestal; strength U1.8.
// Rounding: to nearest, halves up. The result lies among the inputs, so it cannot overflow.
// Borders:  mirrored.
// Latency:  2 lines, 2 pixels and 19 clocks.

module ifp_adacd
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
  ifp_regs_pkg::adacd_cfg_t cfg;
  word_write_t reach_table;

  ifp_adacd_regs u_regs (
      .clk_i,
      .settings_i,
      .cfg_o  (cfg),
      .reach_o(reach_table)
  );

  // Work that needs only one column is done once, before the window.
  typedef struct packed {
    logic [15:0] reach;       // at the middle pixel
    logic [15:0] luma_reach;  // at the mean of the middle three
    raw_t [4:0]  pixels;
  } column_t;

  sync_t column_sync, summed_sync, looked_up_sync, pairs_sync, window_sync;
  logic [3:0] column_valid;
  raw_t column[5], middle_q, mean_q;
  column_t looked_up, columns[5];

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
      .Clocks(3)
  ) u_summed_sync (
      .clk_i,
      .rst_i,
      .sync_i (column_sync),
      .sync_o (summed_sync),
      .valid_o(column_valid[2:0])
  );

  ifp_sync_delay #(
      .Clocks(1)
  ) u_looked_up_sync (
      .clk_i,
      .rst_i,
      .sync_i (summed_sync),
      .sync_o (looked_up_sync),
      .valid_o(column_valid[3])
  );

  always_ff @(posedge clk_i) begin
    if (column_valid[0]) begin
      middle_q <= column[2];
      mean_q   <= 20'((22'(column[1]) + 22'({column[2], 1'b0}) + 22'(column[3])) >> 2);
    end
  end

  ifp_adacd_reach u_reach (
      .clk_i,
      .table_i   (reach_table),
      .pedestal_i(cfg.pedestal),
      .valid_i   (column_valid[3:1]),
      .value_i   (middle_q),
      .reach_o   (looked_up.reach)
  );

  ifp_adacd_reach u_luma_reach (
      .clk_i,
      .table_i   (reach_table),
      .pedestal_i(cfg.pedestal),
      .valid_i   (column_valid[3:1]),
      .value_i   (mean_q),
      .reach_o   (looked_up.luma_reach)
  );

  raw_t [4:0] waited;
  logic [3:0][20:0] pairs_q;  // each pixel plus the one below
  logic [83:0] pairs[5];

  ifp_delay #(
      .Width ($bits(waited)),
      .Clocks(2)
  ) u_first_wait (
      .clk_i,
      .valid_i(column_valid[1:0]),
      .data_i ({column[4], column[3], column[2], column[1], column[0]}),
      .data_o (waited)
  );

  ifp_delay #(
      .Width ($bits(waited)),
      .Clocks(2)
  ) u_second_wait (
      .clk_i,
      .valid_i(column_valid[3:2]),
      .data_i (waited),
      .data_o (looked_up.pixels)
  );

  always_ff @(posedge clk_i) begin
    if (column_valid[2]) begin
      for (int n = 0; n < 4; n++) pairs_q[n] <= 21'(waited[n]) + 21'(waited[n+1]);
    end
  end

  // The pairs run a clock ahead, as edges take longer to find. That also splits a large enable.
  ifp_row_window #(
      .Width  ($bits(pairs_q)),
      .Columns(5)
  ) u_pairs (
      .clk_i,
      .rst_i,
      .sync_i(summed_sync),
      .data_i(pairs_q),
      .sync_o(pairs_sync),
      .row_o (pairs)
  );

  ifp_row_window #(
      .Width  ($bits(column_t)),
      .Columns(5)
  ) u_row (
      .clk_i,
      .rst_i,
      .sync_i(looked_up_sync),
      .data_i(looked_up),
      .sync_o(window_sync),
      .row_o (columns)
  );

  raw_t window[5][5];

  for (genvar n = 0; n < 5; n++) begin : gen_column
    for (genvar row = 0; row < 5; row++) begin : gen_pixel
      assign window[row][n] = columns[n].pixels[row];
    end
  end

  logic [9:0] valid;
  logic [15:0] reach_q, luma_reaches[3];
  logic [5:0] green_q;  // bit n belongs to the pixel that is n + 1 clocks in
  logic [2:0][2:0] flat;
  raw_t centre;

  assign luma_reaches = '{columns[1].luma_reach, columns[2].luma_reach, columns[3].luma_reach};

  ifp_sync_delay #(
      .Clocks(10)
  ) u_sync (
      .clk_i,
      .rst_i,
      .sync_i (window_sync),
      .sync_o,
      .valid_o(valid)
  );

  ifp_delay #(
      .Width ($bits(raw_t)),
      .Clocks(9)
  ) u_centre (
      .clk_i,
      .valid_i(valid[8:0]),
      .data_i (window[2][2]),
      .data_o (centre)
  );

  ifp_adacd_edges u_edges (
      .clk_i,
      .threshold_i(cfg.edge_threshold),
      .valid_i    ({valid[2:0], pairs_sync.valid}),
      .pairs_i    (pairs),
      .reaches_i  (luma_reaches),
      .flat_o     (flat)
  );

  // Steps 1 to 4: the pull from each direction, diagonals at odd indices; 0 across an edge.
  localparam int TowardsX[8] = '{1, 1, 0, -1, -1, -1, 0, 1};
  localparam int TowardsY[8] = '{0, 1, 1, 1, 0, -1, -1, -1};

  logic signed [18:0] pulls[8];

  for (genvar n = 0; n < 8; n++) begin : gen_direction
    localparam int Dx = TowardsX[n];
    localparam int Dy = TowardsY[n];
    logic signed [16:0] far, near;
    logic signed [18:0] pull_q;

    ifp_adacd_pull u_far (
        .clk_i,
        .valid_i    (valid[2:0]),
        .centre_i   (window[2][2]),
        .neighbour_i(window[2+2*Dy][2+2*Dx]),
        .reach_i    (reach_q),
        .enable_i   (1'b1),
        .pull_o     (far)
    );

    if (n % 2 == 1) begin : gen_other_green
      ifp_adacd_pull u_near (
          .clk_i,
          .valid_i    (valid[2:0]),
          .centre_i   (window[2][2]),
          .neighbour_i(window[2+Dy][2+Dx]),
          .reach_i    (reach_q),
          .enable_i   (green_q[1]),
          .pull_o     (near)
      );
    end else begin : gen_other_color
      assign near = '0;
    end

    // The other green counts double: Gr and Gb then weigh alike, and leave no maze.
    always_ff @(posedge clk_i) begin
      if (valid[3]) pull_q <= flat[1+Dy][1+Dx] ? 19'(far) + 19'(signed'({near, 1'b0})) : '0;
    end
    assign pulls[n] = pull_q;
  end

  // Steps 5 to 10: add the pulls up, and give each about 1 / 17 for green or 1 / 9 otherwise.
  logic signed [19:0] quarters_q[4], halves_q[2];
  logic signed [20:0] total_q;
  logic [12:0] green_weight_q, red_blue_weight_q, weight_q;
  logic [28:0] low_q;
  logic signed [17:0] high_q;
  logic signed [17:0] step_q;

  always_ff @(posedge clk_i) begin
    green_weight_q    <= {cfg.strength, 4'd0} - 13'(cfg.strength);
    red_blue_weight_q <= 13'({cfg.strength, 5'd0}) - 13'({cfg.strength, 2'd0});
    green_q           <= {green_q[4:0], ^window_sync.site};

    if (valid[0]) reach_q <= columns[2].reach;
    if (valid[4]) begin
      for (int n = 0; n < 4; n++) quarters_q[n] <= 20'(pulls[2*n]) + 20'(pulls[2*n+1]);
    end
    if (valid[5]) begin
      for (int n = 0; n < 2; n++) halves_q[n] <= quarters_q[2*n] + quarters_q[2*n+1];
    end
    if (valid[6]) begin
      total_q  <= 21'(halves_q[0]) + 21'(halves_q[1]);
      weight_q <= green_q[5] ? green_weight_q : red_blue_weight_q;
    end
    // The total is wider than a multiplier, so its two parts are multiplied apart.
    if (valid[7]) begin
      low_q  <= 29'(total_q[15:0]) * 29'(weight_q);
      high_q <= 18'(signed'(total_q[20:16])) * signed'(18'(weight_q));
    end
    if (valid[8]) step_q <= high_q + 18'(low_q[28:16]) + 18'(low_q[15]);
    if (valid[9]) data_o <= centre + 20'(step_q);
  end

  logic unused_bits;
  assign unused_bits = ^{low_q[14:0], flat[1][1], pairs_sync};
endmodule
