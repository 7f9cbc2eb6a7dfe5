// Sends YCbCr, RGB or Bayer frames to the host, in any of the formats of docs/output.md.
//
// A line is stored whole before it is sent, so it leaves with no gaps whatever gaps it came with.
// Only rst_i cuts a frame short: after abort_i the rest is black.
//
// Latency: 1 line and about 20 clocks, or in a raster what the cue leaves. Without codes, frame valid
// rises as the first line starts to arrive and falls six clocks after the last has left.

module ifp_formatter
  import ifp_pkg::*;
  import ifp_output_pkg::*;
#(
    parameter int MaxWidth = 1280,  // pixels in the longest line
    parameter bit VideoOnExtclk = 1'b1,
    parameter bit IsAp0100 = 1'b0,
    parameter bit IsAs0260 = 1'b0
) (
    input logic clk_i,
    input logic rst_i,
    input logic extclk_i,
    input logic async_rst_ni,

    input word_write_t settings_i,
    input logic        run_i,       // the settings are loaded, and frames may come
    input logic        abort_i,     // the pipeline is in reset
    input logic        forget_i,    // once idle, the pins go back to their state after reset

    input sync_t sync_i,
    input ycc_t  data_i,
    input sync_t tone_sync_i,
    input tone_t tone_i,
    input sync_t raw_sync_i,
    input code_t raw_i,

    output logic        busy_o,    // with a frame
    output logic        idle_o,    // not even blank lines are being sent
    output logic        missed_o,  // one clock: the port could not keep pace with a frame
    output logic        cue_o,
    output logic [21:0] phase_o,
    output logic [31:0] crc_o,

    output logic        clk_o,
    output logic        frame_valid_o,
    output logic        line_valid_o,
    output logic [15:0] data_o,
    output logic [ 3:0] low_bits_o,
    output logic        drives_low_bits_o,

    // The AP0100's.
    output logic       room_o,        // for another line
    input  logic       frame_sync_i,
    input  logic       resynced_i,
    output logic [1:0] resync_o,      // locking, and held
    output logic [9:0] dac_o,

    // The AS0260's: the CSI-2 transmitter and the JPEG encoder. ifp_port_select has the rules.
    input  logic        link_step_i,
    output byte_lines_t link_o,
    output logic        jpeg_step_o,
    input  byte_lines_t jpeg_i,
    output logic        compresses_o  // frames are for the encoder
);
  ifp_regs_pkg::formatter_cfg_t cfg;

  ifp_formatter_regs u_regs (
      .clk_i,
      .settings_i,
      .cfg_o(cfg)
  );

  format_t format_q;
  port_t   port_q;
  route_t  route_q;
  logic run_q, is_color_q, is_rgb_q, arriving_q;
  logic holding, has_line, spoiled, take_line, releases, overflowed, missed;
  logic has_room, held, refused, quiet, aborts, raster_rst;
  sync_t offered_sync, color_sync, packed_sync, word_sync;
  word_t packed_word, word, stored, sent, port_word;
  coord_t words, lines;
  slot_t slot;
  logic step, field, sending, read, frame_valid, line_valid, framer_idle, luma_line, chroma_line;
  logic port_step, port_frame_valid, port_line_valid;

  assign offered_sync = run_q && is_color_q ? sync_i : '0;
  assign {aborts, raster_rst} = {abort_i || held, rst_i || held};
  assign busy_o = arriving_q || holding;
  assign missed_o = missed || overflowed || refused;

  always_ff @(posedge clk_i) begin
    arriving_q <= color_sync.sof || (arriving_q && !holding);
    if (aborts || rst_i) arriving_q <= 1'b0;
  end

  ifp_port_mode #(
      .IsAs0260(IsAs0260)
  ) u_mode (
      .clk_i,
      .rst_i,
      .cfg_i     (cfg),
      .run_i,
      .forget_i,
      .empty_i   (idle_o && !holding),
      .run_o     (run_q),
      .format_o  (format_q),
      .is_color_o(is_color_q),
      .is_rgb_o  (is_rgb_q),
      .port_o    (port_q),
      .route_o   (route_q),
      .drives_low_bits_o
  );

  ifp_pixel_words u_words (
      .clk_i,
      .rst_i        (aborts),
      .format_i     (format_q),
      .is_rgb_i     (is_rgb_q),
      .takes_bayer_i(run_q && !is_color_q && !abort_i),
      .smooth_i     (cfg.smooth_chroma),
      .mono_i       (cfg.mono),
      .sync_i       (color_sync),
      .data_i,
      .tone_sync_i,
      .tone_i,
      .raw_sync_i,
      .raw_i,
      .sync_o       (packed_sync),
      .word_o       (packed_word)
  );

  // A raster needs two lines of slack either side of the one that is being filled.
  ifp_line_fifo #(
      .Depth(2 ** $clog2(5 * (MaxWidth < 1280 ? MaxWidth : 1280)))
  ) u_lines (
      .clk_i,
      .rst_i       (raster_rst),
      .abort_i,
      .interlaced_i(format_q.interlaced),
      .field_i     (field),
      .sync_i      (aborts ? '0 : word_sync),
      .word_i      (word),
      .overflowed_o(overflowed),
      .has_room_o  (has_room),
      .holding_o   (holding),
      .has_line_o  (has_line),
      .spoiled_o   (spoiled),
      .take_line_i (take_line),
      .release_i   (releases),
      .read_i      (read),
      .word_o      (stored)
  );

  ifp_framer u_framer (
      .clk_i,
      .rst_i      (raster_rst),
      .step_i     (step),
      .run_i      (run_q),
      .format_i   (format_q),
      .width_i    (words),
      .height_i   (lines),
      .left_i     (cfg.left),
      .top_i      (cfg.top),
      .holding_i  (holding),
      .has_line_i (has_line),
      .spoiled_i  (spoiled),
      .take_line_o(take_line),
      .release_o  (releases),
      .slot_o     (slot),
      .field_o    (field),
      .sending_o  (sending),
      .idle_o     (framer_idle),
      .missed_o   (missed)
  );

  ifp_genlock u_genlock (
      .clk_i,
      .step_i   (step),
      .running_i(sending && format_q.is_raster),
      .framing_i(format_q.framing),
      .cue_i    (cfg.cue),
      .enters_i (raw_sync_i.sof),
      .cue_o,
      .phase_o
  );

  ifp_word_mux u_mux (
      .clk_i,
      .rst_i        (raster_rst),
      .step_i       (step),
      .format_i     (format_q),
      .slot_i       (slot),
      .luma_line_i  (luma_line),
      .chroma_line_i(chroma_line),
      .read_o       (read),
      .word_i       (stored),
      .frame_valid_o(frame_valid),
      .line_valid_o (line_valid),
      .word_o       (sent)
  );

  logic [9:0] dac;

  if (IsAp0100) begin : gen_ap0100
    ifp_television u_television (
        .clk_i,
        .rst_i,
        .cfg_i    (cfg),
        .format_i (format_q),
        .run_i    (run_q),
        .frame_sync_i,
        .resynced_i,
        .holds_o  (held),
        .locking_o(resync_o[1]),
        .sync_i   (offered_sync),
        .sync_o   (color_sync),
        .refused_o(refused),
        .step_i   (step),
        .sending_i(sending),
        .active_i (line_valid),
        .word_i   (sent.first),
        .dac_o    (dac)
    );
    assign {resync_o[0], room_o, quiet} = {held, has_room, cfg.composite_only};
  end else begin : gen_ap0101
    assign color_sync = offered_sync;
    assign {held, refused, quiet, dac, resync_o, room_o} = '0;

    logic unused_inputs;
    assign unused_inputs = ^{frame_sync_i, resynced_i, has_room, cfg};
  end

  if (IsAs0260) begin : gen_as0260
    logic [12:0] line_bytes;
    logic jpeg_sending;

    ifp_byte_packer #(
        .MaxWidth(MaxWidth)
    ) u_bytes (
        .clk_i,
        .rst_i        (aborts),
        .layout_i     (route_q.layout),
        .swapped_i    (format_q.swap_bytes),
        .width_i      (cfg.width),
        .height_i     (cfg.height),
        .words_o      (words),
        .lines_o      (lines),
        .line_bytes_o (line_bytes),
        .sync_i       (packed_sync),
        .word_i       (packed_word),
        .sync_o       (word_sync),
        .word_o       (word),
        .frame_valid_i(frame_valid),
        .line_valid_i (line_valid),
        .luma_line_o  (luma_line),
        .chroma_line_o(chroma_line)
    );

    ifp_port_select u_select (
        .*,
        .route_i       (route_q),
        .ten_pins_i    (port_q.bus_bits == 5'd10),
        .step_o        (step),
        .frame_valid_i (frame_valid),
        .line_valid_i  (line_valid),
        .word_i        (sent),
        .line_bytes_i  (line_bytes),
        .jpeg_sending_o(jpeg_sending),
        .port_step_i   (port_step),
        .frame_valid_o (port_frame_valid),
        .line_valid_o  (port_line_valid),
        .word_o        (port_word)
    );
    assign idle_o = framer_idle && !jpeg_sending;
    assign compresses_o = route_q.compressed && route_q.enable;
  end else begin : gen_pins_only
    assign {word_sync, word, words, lines} = {packed_sync, packed_word, cfg.width, cfg.height};
    assign {port_frame_valid, port_line_valid, port_word} = {frame_valid, line_valid, sent};
    assign {step, idle_o} = {port_step, framer_idle};
    assign {link_o, compresses_o, jpeg_step_o, luma_line, chroma_line} = '0;

    logic unused_inputs;
    assign unused_inputs = ^{link_step_i, route_q, jpeg_i};
  end

  ifp_video_port #(
      .OnExtclk(VideoOnExtclk),
      .HasDac  (IsAp0100)
  ) u_port (
      .clk_i,
      .rst_i,
      .extclk_i,
      .async_rst_ni,
      .port_i       (port_q),
      .step_o       (port_step),
      .frame_valid_i(port_frame_valid),
      .line_valid_i (port_line_valid),
      .word_i       (port_word),
      .quiet_i      (quiet || (IsAs0260 && route_q.serial)),
      .dac_i        (dac),
      .clk_o,
      .frame_valid_o,
      .line_valid_o,
      .data_o,
      .low_bits_o,
      .crc_o,
      .dac_o
  );
endmodule
