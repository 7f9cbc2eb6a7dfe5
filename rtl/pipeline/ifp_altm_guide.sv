// Gives each pixel the level that decides its gain: its own value, held between the darkest and
// the brightest of the four 2x2 blocks around it, each of which is (R + 2G + B) / 4.
//
// Formats:  U20.0 Bayer in; the same pixel and its level, U5.8, out.
// Borders:  mirrored.
// Latency:  1 line, 1 pixel and 14 clocks.

module ifp_altm_guide
  import ifp_pkg::*;
#(
    parameter int MaxWidth = 1280
) (
    input  logic   clk_i,
    input  logic   rst_i,
    input  sync_t  sync_i,
    input  raw_t   data_i,
    output sync_t  sync_o,
    output raw_t   data_o,
    output level_t level_o
);
  typedef struct packed {
    logic [20:0] upper;   // the pixel plus the one above
    logic [20:0] lower;
    raw_t        centre;
  } pairs_t;

  sync_t column_sync, pairs_sync_q, row_sync;
  raw_t column[3];
  pairs_t pairs_q, row[3];

  ifp_column_window #(
      .Width   (20),
      .Rows    (3),
      .MaxWidth(MaxWidth)
  ) u_column (
      .clk_i,
      .rst_i,
      .sync_i,
      .data_i,
      .sync_o  (column_sync),
      .column_o(column)
  );

  always_ff @(posedge clk_i) begin
    pairs_sync_q <= rst_i ? '0 : column_sync;
    if (column_sync.valid) begin
      pairs_q <= '{21'(column[0]) + 21'(column[1]), 21'(column[1]) + 21'(column[2]), column[1]};
    end
  end

  ifp_row_window #(
      .Width  ($bits(pairs_t)),
      .Columns(3)
  ) u_row (
      .clk_i,
      .rst_i,
      .sync_i(pairs_sync_q),
      .data_i(pairs_q),
      .sync_o(row_sync),
      .row_o (row)
  );

  logic [7:0] valid;

  ifp_sync_delay #(
      .Clocks(8)
  ) u_sync (
      .clk_i,
      .rst_i,
      .sync_i (row_sync),
      .sync_o,
      .valid_o(valid)
  );

  function automatic raw_t block(logic [20:0] left, logic [20:0] right);
    return raw_t'((22'(left) + 22'(right)) >> 2);
  endfunction

  raw_t upper_left_q, upper_right_q, lower_left_q, lower_right_q;
  raw_t upper_min_q, upper_max_q, lower_min_q, lower_max_q, darkest_q, brightest_q, guide_q, own;

  ifp_delay #(
      .Width (20),
      .Clocks(3)
  ) u_own (
      .clk_i,
      .valid_i(valid[2:0]),
      .data_i (row[1].centre),
      .data_o (own)
  );

  always_ff @(posedge clk_i) begin
    if (valid[0]) begin
      upper_left_q  <= block(row[0].upper, row[1].upper);
      upper_right_q <= block(row[1].upper, row[2].upper);
      lower_left_q  <= block(row[0].lower, row[1].lower);
      lower_right_q <= block(row[1].lower, row[2].lower);
    end
    if (valid[1]) begin
      upper_min_q <= upper_left_q < upper_right_q ? upper_left_q : upper_right_q;
      upper_max_q <= upper_left_q < upper_right_q ? upper_right_q : upper_left_q;
      lower_min_q <= lower_left_q < lower_right_q ? lower_left_q : lower_right_q;
      lower_max_q <= lower_left_q < lower_right_q ? lower_right_q : lower_left_q;
    end
    if (valid[2]) begin
      darkest_q   <= upper_min_q < lower_min_q ? upper_min_q : lower_min_q;
      brightest_q <= upper_max_q < lower_max_q ? lower_max_q : upper_max_q;
    end
    if (valid[3]) guide_q <= own < darkest_q ? darkest_q : own > brightest_q ? brightest_q : own;
  end

  ifp_log2 u_log2 (
      .clk_i,
      .valid_i(valid[7:4]),
      .value_i(guide_q),
      .level_o
  );

  ifp_delay #(
      .Width (20),
      .Clocks(5)
  ) u_pixel (
      .clk_i,
      .valid_i(valid[7:3]),
      .data_i (own),
      .data_o
  );
endmodule
