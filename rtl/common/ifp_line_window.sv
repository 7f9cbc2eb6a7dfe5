// Gives each pixel with its whole neighbourhood: an output for every input, with no shift.
//
// Taps:     window_o[row][column], from the top left; sync_o describes the centre pixel.
// Borders:  mirrored about the border pixel, which keeps the Bayer phase.
// Latency:  Rows / 2 lines, Columns / 2 pixels and 5 clocks.

module ifp_line_window
  import ifp_pkg::*;
#(
    parameter int Width    = 12,
    parameter int Rows     = 5,    // odd, 3 to 15
    parameter int Columns  = 5,    // odd, 3 to 15
    parameter int MaxWidth = 1280  // pixels in the longest line
) (
    input  logic              clk_i,
    input  logic              rst_i,
    input  sync_t             sync_i,
    input  logic  [Width-1:0] data_i,
    output sync_t             sync_o,
    output logic  [Width-1:0] window_o[Rows][Columns]
);
  sync_t column_sync;
  logic [Width-1:0] column[Rows];

  ifp_column_window #(
      .Width   (Width),
      .Rows    (Rows),
      .MaxWidth(MaxWidth)
  ) u_column (
      .clk_i,
      .rst_i,
      .sync_i,
      .data_i,
      .sync_o  (column_sync),
      .column_o(column)
  );

  for (genvar row = 0; row < Rows; row++) begin : gen_row
    sync_t row_sync;

    ifp_row_window #(
        .Width  (Width),
        .Columns(Columns)
    ) u_row (
        .clk_i,
        .rst_i,
        .sync_i(column_sync),
        .data_i(column[row]),
        .sync_o(row_sync),
        .row_o (window_o[row])
    );

    // All rows keep the same time, and synthesis merges their control.
    if (row == 0) begin : gen_sync
      assign sync_o = row_sync;
    end else begin : gen_unused
      logic unused_sync;
      assign unused_sync = ^row_sync;
    end
  end
endmodule
