// A baseline JPEG encoder for 4:2:2, 4:2:0 and grey, with the stream of docs/jpeg.md.
//
// A block takes 33 clocks, or one for each of its symbols or bytes if that is more. If the encoder
// or the port falls a whole strip behind the picture, the frame is ended there and flagged. One that
// starts while busy_o is high is dropped whole.
//
// Formats: 10-bit full-range YCbCr 4:4:4 in, of the size that is set.
// Borders: the last row and column fill the last MCUs.

module ifp_jpeg
  import ifp_pkg::*;
  import ifp_jpeg_pkg::*;
(
    input logic        clk_i,
    input logic        rst_i,
    input word_write_t settings_i,
    input logic        abort_i,     // the rest of a frame that is arriving will not come

    input  sync_t sync_i,
    input  ycc_t  data_i,
    output logic  busy_o,  // from a frame's first pixel until its last byte has left

    // ifp_port_select has the rules.
    input  logic        step_i,
    output logic        frame_valid_o,
    output logic        line_valid_o,
    output logic [15:0] data_o,
    output logic [12:0] line_bytes_o,

    output logic [23:0] length_o,  // of the last frame, to its EOI
    output logic [ 3:0] flags_o
);
  ifp_regs_pkg::jpeg_cfg_t cfg;
  word_write_t steps;

  ifp_jpeg_regs u_regs (
      .clk_i,
      .settings_i,
      .cfg_o  (cfg),
      .steps_o(steps)
  );

  logic clears, starts, arriving_q, is_420_q;

  assign starts = sync_i.sof && !busy_o && !clears && !abort_i;

  always_ff @(posedge clk_i) begin
    is_420_q   <= cfg.sampling == Sampling420;
    arriving_q <= starts || arriving_q && !sync_i.eof && !abort_i && !clears;
  end

  pair_t  pair;
  place_t place;
  block_t block;
  logic overflowed, has_strip, is_last, releases, has_slot, ends_block, samples_valid;
  logic [1:0][7:0] samples;

  ifp_jpeg_samples u_samples (
      .clk_i,
      .rst_i   (clears),
      .is_420_i(is_420_q),
      .sync_i  (starts || arriving_q ? sync_i : '0),
      .data_i,
      .pair_o  (pair)
  );

  ifp_jpeg_strips u_strips (
      .clk_i,
      .rst_i       (clears),
      .is_420_i    (is_420_q),
      .width_i     (cfg.width),
      .pair_i      (pair),
      .overflowed_o(overflowed),
      .has_strip_o (has_strip),
      .is_last_o   (is_last),
      .release_i   (releases),
      .place_i     (place),
      .valid_o     (samples_valid),
      .samples_o   (samples)
  );

  ifp_jpeg_walk u_walk (
      .clk_i,
      .rst_i             (clears),
      .sampling_i        (cfg.sampling),
      .width_i           (cfg.width),
      .restart_interval_i(cfg.restart_interval),
      .has_strip_i       (has_strip),
      .is_last_i         (is_last),
      .release_o         (releases),
      .place_o           (place),
      .has_slot_i        (has_slot),
      .ends_block_o      (ends_block),
      .block_o           (block)
  );

  logic wants_header, header_valid, header_done, wants_data, data_valid, data_done;
  logic has_room, stream_valid, ended, sent;
  logic [7:0] header_byte, data_byte, stream_byte;

  ifp_jpeg_coder u_coder (
      .clk_i,
      .rst_i     (clears),
      .steps_i   (steps),
      .has_slot_o(has_slot),
      .announce_i(ends_block),
      .block_i   (block),
      .valid_i   (samples_valid),
      .samples_i (samples),
      .go_i      (wants_data),
      .valid_o   (data_valid),
      .byte_o    (data_byte),
      .done_o    (data_done)
  );

  ifp_jpeg_header u_header (
      .clk_i,
      .rst_i  (clears),
      .cfg_i  (cfg),
      .steps_i(steps),
      .go_i   (wants_header),
      .valid_o(header_valid),
      .byte_o (header_byte),
      .done_o (header_done)
  );

  ifp_jpeg_stream u_stream (
      .clk_i,
      .rst_i,
      .cfg_i         (cfg),
      .start_i       (starts),
      .overflow_i    (overflowed),
      .abort_i       (abort_i && arriving_q),
      .busy_o,
      .clears_o      (clears),
      .wants_header_o(wants_header),
      .header_done_i (header_done),
      .wants_data_o  (wants_data),
      .data_done_i   (data_done),
      .valid_i       (header_valid || data_valid),
      .byte_i        (header_valid ? header_byte : data_byte),
      .has_room_i    (has_room),
      .valid_o       (stream_valid),
      .byte_o        (stream_byte),
      .ended_o       (ended),
      .sent_i        (sent),
      .length_o,
      .flags_o
  );

  ifp_jpeg_lines u_lines (
      .clk_i,
      .rst_i,
      .wide_i      (cfg.wide),
      .line_bytes_i(cfg.line_bytes),
      .busy_i      (busy_o),
      .has_room_o  (has_room),
      .valid_i     (stream_valid),
      .byte_i      (stream_byte),
      .ended_i     (ended),
      .sent_o      (sent),
      .step_i,
      .frame_valid_o,
      .line_valid_o,
      .data_o,
      .line_bytes_o
  );
endmodule
