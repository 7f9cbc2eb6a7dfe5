// Turns the sensor's pixels into a stream that keeps the rules in ifp_pkg.
//
// A frame is taken whole or not at all: one that starts while ready_i is low is skipped. Long lines
// and frames are cut to size. A short line or frame, a line that follows too closely, or 2^21 clocks
// with no pixel break the frame: the stream stops without eof, and the pipeline must be reset.
//
// Latency: 2 clocks, and one more for the picture.

module ifp_capture
  import ifp_pkg::*;
#(
    parameter bit TimesOut = 1'b1,  // 0 for a source that may pause for any time
    parameter int CodeBits = 12
) (
    input logic        clk_i,
    input logic        rst_i,
    input word_write_t settings_i,
    input logic        run_i,
    input logic        ready_i,
    input logic        cue_i,

    input logic                valid_i,
    input sensor_pixel_t       pixel_i,
    input logic          [1:0] high_bits_i, // of a 14-bit code

    output sync_t raw_sync_o,  // with the embedded rows
    output code_t raw_o,
    output sync_t sync_o,
    output logic [CodeBits-1:0] data_o,
    output logic busy_o,
    output logic broken_o,  // one clock
    output faults_t faults_o  // one clock each
);
  ifp_regs_pkg::capture_cfg_t cfg;

  ifp_capture_regs u_regs (
      .clk_i,
      .settings_i,
      .cfg_o(cfg)
  );

  logic raster_valid, valid_q;
  sensor_pixel_t raster_pixel, pixel_q;
  logic [1:0] high_bits_q;
  logic [CodeBits-1:0] code_q;

  ifp_raster u_raster (
      .clk_i,
      .rst_i,
      .enable_i   (run_i && cfg.free_run),
      .cued_i     (cfg.cued),
      .cue_i,
      .width_i    (cfg.width),
      .height_i   (cfg.height),
      .line_gap_i (cfg.line_gap),
      .frame_gap_i(cfg.frame_gap),
      .valid_o    (raster_valid),
      .pixel_o    (raster_pixel)
  );

  logic in_frame_q, in_line_q, odd_row_q, last_row_q, line_ended_q, frame_ended_q, off_pace;
  coord_t columns_left_q, rows_left_q;
  logic [ 7:0] gap_q;  // not zero for 8 clocks after a line
  logic [21:0] silence_q;  // longer than any line that the sensor can be set to
  logic opens, cuts_frame, misplaced, breaks, passes, ends_line;

  assign opens = valid_q && pixel_q.starts_frame && !in_frame_q && ready_i;
  assign cuts_frame = pixel_q.frame_over || pixel_q.starts_frame;
  assign misplaced = cuts_frame || (pixel_q.starts_line && (in_line_q || gap_q[0]));
  assign breaks = in_frame_q && ((valid_q && misplaced) || silence_q[21]);
  assign passes = opens || (valid_q && in_frame_q && (in_line_q || pixel_q.starts_line) && !breaks);
  assign ends_line = in_line_q && columns_left_q == 12'd2;
  assign busy_o = in_frame_q;
  assign raw_o = code_q[11:0];

  always_ff @(posedge clk_i) begin
    valid_q <= cfg.free_run ? raster_valid : valid_i;
    {high_bits_q, pixel_q} <= cfg.free_run ? {2'd0, raster_pixel} : {high_bits_i, pixel_i};

    raw_sync_o <= '0;
    gap_q <= gap_q >> 1;
    silence_q <= TimesOut && in_frame_q && !raw_sync_o.valid ? silence_q + 1'b1 : '0;
    broken_o <= breaks;

    faults_o <= '{line_period: off_pace, stall: in_frame_q && silence_q[21], default: '0};
    if (valid_q) begin
      faults_o.short_line <= in_frame_q && in_line_q && misplaced;
      faults_o.long_line <= line_ended_q && !pixel_q.starts_line && !pixel_q.frame_over;
      faults_o.short_frame <= in_frame_q && cuts_frame;
      faults_o.long_frame <= frame_ended_q && pixel_q.starts_line && !cuts_frame;
      faults_o.stray_line <= run_i && pixel_q.frame_over && pixel_q.starts_line;
      faults_o.line_blanking <= in_frame_q && pixel_q.starts_line && gap_q[0];
      faults_o.frame_blanking <= run_i && pixel_q.starts_frame && !opens;
      line_ended_q <= 1'b0;
      if (cuts_frame) frame_ended_q <= 1'b0;
    end

    if (!in_frame_q) begin
      rows_left_q <= cfg.height + 12'(3'(cfg.rows_before) + 3'(cfg.rows_after));
      {in_line_q, odd_row_q, last_row_q} <= {1'b0, cfg.rows_before[0], 1'b0};
    end
    if (passes) begin
      code_q <= CodeBits'({high_bits_q, pixel_q.code});
      raw_sync_o <= '{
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
        {line_ended_q, frame_ended_q} <= {1'b1, last_row_q};
      end
    end
    if (breaks || rst_i) in_frame_q <= 1'b0;
    if (rst_i) {raw_sync_o, valid_q, broken_o, faults_o, line_ended_q, frame_ended_q} <= '0;
  end

  ifp_line_timer u_timer (
      .clk_i,
      .in_frame_i   (in_frame_q),
      .starts_line_i(valid_q && pixel_q.starts_line),
      .shortest_i   (cfg.shortest_line),
      .longest_i    (cfg.longest_line),
      .fault_o      (off_pace)
  );

  ifp_picture_rows #(
      .CodeBits(CodeBits)
  ) u_picture (
      .clk_i,
      .rst_i,
      .between_frames_i(!in_frame_q),
      .rows_before_i   (cfg.rows_before),
      .height_i        (cfg.height),
      .sync_i          (raw_sync_o),
      .data_i          (code_q),
      .sync_o,
      .data_o
  );
endmodule
