// Aperture correction: adds a 3x3 high-pass of luma, (R + 2G + B) / 4, to all three channels.
//
// Formats:  U12.0 linear RGB in and out; gain U4.4. A step is at most a quarter of the luma.
// Rounding: to nearest; saturates.
// Borders:  mirrored.
// Latency:  1 line, 1 pixel and 15 clocks.

module ifp_aperture
  import ifp_pkg::*;
#(
    parameter int MaxWidth = 1280  // pixels in the longest line
) (
    input  logic        clk_i,
    input  logic        rst_i,
    input  word_write_t settings_i,
    input  sync_t       sync_i,
    input  rgb12_t      data_i,
    output sync_t       sync_o,
    output rgb12_t      data_o
);
  ifp_regs_pkg::aperture_cfg_t cfg;

  ifp_aperture_regs u_regs (
      .clk_i,
      .settings_i,
      .cfg_o(cfg)
  );

  function automatic logic [13:0] luma4(rgb12_t rgb);
    return 14'(rgb[0]) + 14'({rgb[1], 1'b0}) + 14'(rgb[2]);
  endfunction

  // Blur down the column, so that only the centre row goes on to the row window.
  typedef struct packed {
    logic [15:0] blurred16;
    rgb12_t      rgb;
  } summed_t;

  sync_t column_sync, summed_sync, row_sync;
  logic [35:0] column[3];
  logic [13:0] above_q, level_q, below_q;
  rgb12_t centre_q;
  summed_t summed_q, row[3];

  ifp_column_window #(
      .Width   (36),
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

  logic [1:0] column_valid;

  ifp_sync_delay #(
      .Clocks(2)
  ) u_column_sync (
      .clk_i,
      .rst_i,
      .sync_i (column_sync),
      .sync_o (summed_sync),
      .valid_o(column_valid)
  );

  always_ff @(posedge clk_i) begin
    if (column_valid[0]) begin
      above_q  <= luma4(column[0]);
      level_q  <= luma4(column[1]);
      below_q  <= luma4(column[2]);
      centre_q <= column[1];
    end
    if (column_valid[1]) begin
      summed_q <= '{16'(above_q) + 16'({level_q, 1'b0}) + 16'(below_q), centre_q};
    end
  end

  ifp_row_window #(
      .Width  ($bits(summed_t)),
      .Columns(3)
  ) u_row (
      .clk_i,
      .rst_i,
      .sync_i(summed_sync),
      .data_i(summed_q),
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

  logic [17:0] blurred64_q;
  logic [13:0] luma4_q;
  logic signed [12:0] detail_q, over_q, step_q;
  logic [11:0] excess_q;
  logic [19:0] product_q;
  logic [15:0] size_q;
  logic [9:0] limit;
  logic darkens;
  rgb12_t rgb;

  ifp_delay #(
      .Width (10),
      .Clocks(5)
  ) u_limit (
      .clk_i,
      .valid_i(valid[5:1]),
      .data_i (luma4_q[13:4]),
      .data_o (limit)
  );

  ifp_delay #(
      .Width (1),
      .Clocks(4)
  ) u_sign (
      .clk_i,
      .valid_i(valid[5:2]),
      .data_i (detail_q[12]),
      .data_o (darkens)
  );

  ifp_delay #(
      .Width (36),
      .Clocks(7)
  ) u_rgb (
      .clk_i,
      .valid_i(valid[6:0]),
      .data_i (row[1].rgb),
      .data_o (rgb)
  );

  logic [12:0] limited;
  assign limited = size_q > 16'(limit) ? 13'(limit) : 13'(size_q);

  always_ff @(posedge clk_i) begin
    if (valid[0]) begin
      blurred64_q <= 18'(row[0].blurred16) + 18'({row[1].blurred16, 1'b0}) + 18'(row[2].blurred16);
      luma4_q <= luma4(row[1].rgb);
    end
    if (valid[1]) detail_q <= 13'((19'({luma4_q, 4'd0}) - 19'(blurred64_q) + 19'd32) >> 6);
    if (valid[2]) over_q <= (detail_q < 0 ? -detail_q : detail_q) - 13'(cfg.threshold);
    if (valid[3]) excess_q <= 12'(saturate(32'(over_q), 12));
    if (valid[4]) product_q <= excess_q * cfg.gain;
    if (valid[5]) size_q <= 16'((product_q + 20'd8) >> 4);
    if (valid[6]) step_q <= darkens ? -limited : limited;
    if (valid[7]) begin
      for (int c = 0; c < 3; c++) begin
        data_o[c] <= 12'(saturate(32'(signed'(14'(rgb[c]) + 14'(step_q))), 12));
      end
    end
  end
endmodule
