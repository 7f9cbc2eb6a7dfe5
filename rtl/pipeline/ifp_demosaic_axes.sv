// Measures each pixel's row (index 0) and column (index 1) for the green interpolation.
//
// Rows are windowed and then filtered. Columns are filtered and then windowed, which takes the
// same time and lets one gradient serve three pixels.
//
// Latency:  4 lines, 4 pixels and 9 clocks.

module ifp_demosaic_axes
  import ifp_pkg::*;
#(
    parameter int MaxWidth = 1280  // pixels in the longest line
) (
    input  logic               clk_i,
    input  logic               rst_i,
    input  sync_t              sync_i,
    input  tone_t              sample_i,
    output sync_t              sync_o,
    output tone_t              sample_o,
    output logic        [12:0] mean_o    [2],  // U12.1
    output logic signed [13:0] detail_o  [2],  // S12.1
    output logic        [13:0] gradient_o[2],  // an eighth of the sum over 3 lines
    output logic        [12:0] level_o,        // of both axes together
    output logic        [14:0] mismatch_o      // likewise
);
  typedef struct packed {
    logic [12:0] mean;
    logic [13:0] detail;
    logic [13:0] mismatch;
    tone_t level;
    logic [15:0] gradient;
  } measures_t;

  sync_t column_sync;
  tone_t column[9];

  ifp_column_window #(
      .Width   (12),
      .Rows    (9),
      .MaxWidth(MaxWidth)
  ) u_column (
      .clk_i,
      .rst_i,
      .sync_i,
      .data_i  (sample_i),
      .sync_o  (column_sync),
      .column_o(column)
  );

  // Down the column.
  sync_t measured_sync, unused_sync;
  logic [2:0] column_valid;
  measures_t measured, columns[9];

  ifp_sync_delay #(
      .Clocks(3)
  ) u_column_sync (
      .clk_i,
      .rst_i,
      .sync_i (column_sync),
      .sync_o (measured_sync),
      .valid_o(column_valid)
  );

  ifp_demosaic_guess u_column_guess (
      .clk_i,
      .valid_i   (column_valid),
      .taps_i    (column),
      .mean_o    (measured.mean),
      .detail_o  (measured.detail),
      .mismatch_o(measured.mismatch),
      .level_o   (measured.level)
  );

  ifp_demosaic_gradient u_column_gradient (
      .clk_i,
      .valid_i   (column_valid),
      .taps_i    (column),
      .gradient_o(measured.gradient)
  );

  ifp_row_window #(
      .Width  ($bits(measures_t)),
      .Columns(9)
  ) u_columns (
      .clk_i,
      .rst_i,
      .sync_i(measured_sync),
      .data_i(measured),
      .sync_o(unused_sync),
      .row_o (columns)
  );

  // Along the row, and the rows above and below it.
  sync_t rows_sync;
  logic [3:0] valid;
  logic [2:0][11:0] rows[9];
  logic [12:0] row_mean;
  logic signed [13:0] row_detail;
  logic [13:0] row_mismatch;
  tone_t row_level;

  ifp_row_window #(
      .Width  (36),
      .Columns(9)
  ) u_rows (
      .clk_i,
      .rst_i,
      .sync_i(column_sync),
      .data_i({column[5], column[4], column[3]}),
      .sync_o(rows_sync),
      .row_o (rows)
  );

  ifp_sync_delay #(
      .Clocks(4)
  ) u_sync (
      .clk_i,
      .rst_i,
      .sync_i (rows_sync),
      .sync_o,
      .valid_o(valid)
  );

  for (genvar row = 0; row < 3; row++) begin : gen_row
    tone_t taps[9];
    logic [15:0] gradient;

    for (genvar n = 0; n < 9; n++) begin : gen_tap
      assign taps[n] = rows[n][row];
    end

    ifp_demosaic_gradient u_gradient (
        .clk_i,
        .valid_i   (valid[2:0]),
        .taps_i    (taps),
        .gradient_o(gradient)
    );
  end

  ifp_demosaic_guess u_row_guess (
      .clk_i,
      .valid_i   (valid[2:0]),
      .taps_i    (gen_row[1].taps),
      .mean_o    (row_mean),
      .detail_o  (row_detail),
      .mismatch_o(row_mismatch),
      .level_o   (row_level)
  );

  ifp_delay #(
      .Width (12),
      .Clocks(4)
  ) u_sample (
      .clk_i,
      .valid_i(valid),
      .data_i (gen_row[1].taps[4]),
      .data_o (sample_o)
  );

  function automatic logic [13:0] pooled(logic [15:0] a, logic [15:0] b, logic [15:0] c);
    return 14'((17'(a) + 17'(b) + 17'(c)) >> 3);
  endfunction

  always_ff @(posedge clk_i) begin
    if (valid[3]) begin
      mean_o[0]     <= row_mean;
      mean_o[1]     <= columns[4].mean;
      detail_o[0]   <= row_detail;
      detail_o[1]   <= columns[4].detail;
      gradient_o[0] <= pooled(gen_row[0].gradient, gen_row[1].gradient, gen_row[2].gradient);
      gradient_o[1] <= pooled(columns[3].gradient, columns[4].gradient, columns[5].gradient);
      level_o       <= 13'(row_level) + 13'(columns[4].level);
      mismatch_o    <= 15'(row_mismatch) + 15'(columns[4].mismatch);
    end
  end
endmodule
