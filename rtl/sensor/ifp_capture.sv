// Turns the sensor's pixels into a stream that keeps the rules in ifp_pkg.
//
// A frame is taken whole or not at all: one that starts while ready_i is low is skipped. Long lines
// and frames are cut to size. A short line or frame, a line that follows too closely, or 2^21 clocks
// with no pixel break the frame: the stream stops without eof, and the pipeline must be reset.
//
// Latency: 2 clocks.

module ifp_capture
  import ifp_pkg::*;
(
    input logic        clk_i,
    input logic        rst_i,
    input word_write_t settings_i,
    input logic        run_i,
    input logic        ready_i,

    input logic          valid_i,
    input sensor_pixel_t pixel_i,

    output sync_t sync_o,
    output code_t data_o,
    output logic  skipped_o,  // one clock
    output logic  broken_o    // one clock
);
  ifp_regs_pkg::capture_cfg_t cfg;

  ifp_capture_regs u_regs (
      .clk_i,
      .settings_i,
      .cfg_o(cfg)
  );

  logic raster_valid, valid_q;
  sensor_pixel_t raster_pixel, pixel_q;

  ifp_raster u_raster (
      .clk_i,
      .rst_i,
      .enable_i   (run_i && cfg.free_run),
      .width_i    (cfg.width),
      .height_i   (cfg.height),
      .line_gap_i (cfg.line_gap),
      .frame_gap_i(cfg.frame_gap),
      .valid_o    (raster_valid),
      .pixel_o    (raster_pixel)
  );

  logic in_frame_q, in_line_q, odd_row_q, last_row_q;
  coord_t columns_left_q, rows_left_q;
  logic [ 7:0] gap_q;  // not zero for 8 clocks after a line
  logic [21:0] silence_q;  // longer than any line that the sensor can be set to
  logic opens, misplaced, breaks, passes, ends_line;

  assign opens = valid_q && pixel_q.starts_frame && !in_frame_q && ready_i;
  assign misplaced = pixel_q.frame_over || pixel_q.starts_frame ||
      (pixel_q.starts_line && (in_line_q || gap_q[0]));
  assign breaks = in_frame_q && ((valid_q && misplaced) || silence_q[21]);
  assign passes = opens || (valid_q && in_frame_q && (in_line_q || pixel_q.starts_line) && !breaks);
  assign ends_line = in_line_q && columns_left_q == 12'd2;

  always_ff @(posedge clk_i) begin
    valid_q <= cfg.free_run ? raster_valid : valid_i;
    pixel_q <= cfg.free_run ? raster_pixel : pixel_i;

    sync_o <= '0;
    gap_q <= gap_q >> 1;
    silence_q <= in_frame_q && !sync_o.valid ? silence_q + 1'b1 : '0;
    skipped_o <= valid_q && pixel_q.starts_frame && run_i && !opens;
    broken_o <= breaks;

    if (!in_frame_q) begin
      rows_left_q <= cfg.height;
      {in_line_q, odd_row_q, last_row_q} <= '0;
    end
    if (passes) begin
      data_o <= pixel_q.code;
      sync_o <= '{
          valid: 1'b1,
          sof: opens,
          eol: ends_line,
          eof: ends_line && last_row_q,
          site: cfg.order ^ {odd_row_q, in_line_q && !columns_left_q[0]}
      };
      columns_left_q <= in_line_q ? columns_left_q - 1'b1 : cfg.width;
      in_line_q <= !ends_line;
      in_frame_q <= !(ends_line && last_row_q);
      if (ends_line) begin
        gap_q <= '1;
        odd_row_q <= !odd_row_q;
        rows_left_q <= rows_left_q - 1'b1;
        last_row_q <= rows_left_q == 12'd2;
      end
    end
    if (breaks || rst_i) in_frame_q <= 1'b0;
    if (rst_i) {sync_o, valid_q, skipped_o, broken_o} <= '0;
  end
endmodule
