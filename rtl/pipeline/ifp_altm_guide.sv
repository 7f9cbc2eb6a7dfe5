// Gives each pixel the level that decides its gain: the lowest of the peaks of the four 2x2 blocks
// around it.
//
// Formats:  U20.0 Bayer in; the same pixel and its level, U5.8, out.
// Borders:  mirrored.
// Latency:  1 line, 1 pixel and 13 clocks.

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
    raw_t upper;   // the peak of the pixel and the one above
    raw_t lower;
    raw_t centre;
  } pairs_t;

  function automatic raw_t larger(raw_t a, raw_t b);
    return a < b ? b : a;
  endfunction

  function automatic raw_t smaller(raw_t a, raw_t b);
    return a < b ? a : b;
  endfunction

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
      pairs_q <= '{larger(column[0], column[1]), larger(column[1], column[2]), column[1]};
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

  logic [6:0] valid;

  ifp_sync_delay #(
      .Clocks(7)
  ) u_sync (
      .clk_i,
      .rst_i,
      .sync_i (row_sync),
      .sync_o,
      .valid_o(valid)
  );

  raw_t upper_side_q, upper_middle_q, lower_side_q, lower_middle_q, upper_q, lower_q, guide_q;

  // Two blocks side by side share a column, so the lower peak is decided by the other two columns.
  always_ff @(posedge clk_i) begin
    if (valid[0]) begin
      upper_side_q   <= smaller(row[0].upper, row[2].upper);
      upper_middle_q <= row[1].upper;
      lower_side_q   <= smaller(row[0].lower, row[2].lower);
      lower_middle_q <= row[1].lower;
    end
    if (valid[1]) begin
      upper_q <= larger(upper_side_q, upper_middle_q);
      lower_q <= larger(lower_side_q, lower_middle_q);
    end
    if (valid[2]) guide_q <= smaller(upper_q, lower_q);
  end

  ifp_log2 u_log2 (
      .clk_i,
      .valid_i(valid[6:3]),
      .value_i(guide_q),
      .level_o
  );

  ifp_delay #(
      .Width (20),
      .Clocks(7)
  ) u_pixel (
      .clk_i,
      .valid_i(valid),
      .data_i (row[1].centre),
      .data_o
  );
endmodule
