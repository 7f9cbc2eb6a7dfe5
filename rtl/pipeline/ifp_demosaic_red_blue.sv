// Adds red and blue to pixels that have their green.
//
// Each column holds one of the two at every other pixel, and is completed first. The third colour
// then comes from the columns on either side.
//
// Latency:  1 line, 1 pixel and 18 clocks.

module ifp_demosaic_red_blue
  import ifp_pkg::*;
#(
    parameter int MaxWidth = 1280  // pixels in the longest line
) (
    input  logic   clk_i,
    input  logic   rst_i,
    input  sync_t  sync_i,
    input  tone_t  sample_i,
    input  tone_t  green_i,
    input  logic   flat_i,
    output sync_t  sync_o,
    output rgb12_t rgb_o
);
  typedef struct packed {
    logic  flat;
    tone_t green;
    tone_t other;  // the column's red or blue
  } pixel_t;

  sync_t column_sync, completed_sync;
  logic [5:0] column_valid;
  pixel_t column[3], waiting, completed;
  tone_t from_column;

  ifp_column_window #(
      .Width   ($bits(pixel_t)),
      .Rows    (3),
      .MaxWidth(MaxWidth)
  ) u_column (
      .clk_i,
      .rst_i,
      .sync_i,
      .data_i  ({flat_i, green_i, sample_i}),
      .sync_o  (column_sync),
      .column_o(column)
  );

  ifp_sync_delay #(
      .Clocks(6)
  ) u_column_sync (
      .clk_i,
      .rst_i,
      .sync_i (column_sync),
      .sync_o (completed_sync),
      .valid_o(column_valid)
  );

  ifp_demosaic_between u_from_column (
      .clk_i,
      .valid_i (column_valid),
      .before_i(column[0].other),
      .after_i (column[2].other),
      .green_i ('{column[0].green, column[1].green, column[2].green}),
      .flat_i  (column[1].flat),
      .value_o (from_column)
  );

  ifp_delay #(
      .Width ($bits(pixel_t)),
      .Clocks(6)
  ) u_waiting (
      .clk_i,
      .valid_i(column_valid),
      .data_i (column[1]),
      .data_o (waiting)
  );

  always_comb begin
    completed = waiting;
    if (completed_sync.site inside {SiteGreenR, SiteGreenB}) completed.other = from_column;
  end

  sync_t row_sync;
  logic [6:0] valid;
  pixel_t row[3];
  tone_t green, other, third;
  logic red_column;

  ifp_row_window #(
      .Width  ($bits(pixel_t)),
      .Columns(3)
  ) u_row (
      .clk_i,
      .rst_i,
      .sync_i(completed_sync),
      .data_i(completed),
      .sync_o(row_sync),
      .row_o (row)
  );

  ifp_sync_delay #(
      .Clocks(7)
  ) u_sync (
      .clk_i,
      .rst_i,
      .sync_i (row_sync),
      .sync_o,
      .valid_o(valid)
  );

  ifp_demosaic_between u_from_row (
      .clk_i,
      .valid_i (valid[5:0]),
      .before_i(row[0].other),
      .after_i (row[2].other),
      .green_i ('{row[0].green, row[1].green, row[2].green}),
      .flat_i  (row[1].flat),
      .value_o (third)
  );

  ifp_delay #(
      .Width (25),
      .Clocks(6)
  ) u_known (
      .clk_i,
      .valid_i(valid[5:0]),
      .data_i ({row_sync.site inside {SiteRed, SiteGreenB}, row[1].green, row[1].other}),
      .data_o ({red_column, green, other})
  );

  always_ff @(posedge clk_i) begin
    if (valid[6]) rgb_o <= red_column ? {third, green, other} : {other, green, third};
  end
endmodule
