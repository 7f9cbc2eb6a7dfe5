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
    parameter bit IsAp0100 = 1'b0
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
    output logic [9:0] dac_o
);
  ifp_regs_pkg::formatter_cfg_t cfg;

  ifp_formatter_regs u_regs (
      .clk_i,
      .settings_i,
      .cfg_o(cfg)
  );

  localparam port_t ResetPort = '{bus_bits: 5'd16, default: '0};

  format_t format_q;
  port_t   port_q;
  logic run_q, forgotten_q, is_color_q, is_rgb_q, arriving_q;
  logic holding, has_line, spoiled, take_line, releases, overflowed, missed;
  logic has_room, held, refused, quiet, aborts, raster_rst;
  sync_t offered_sync, color_sync, bayer_sync_q;
  code_t bayer_q;

  assign offered_sync = run_q && is_color_q ? sync_i : '0;
  assign {aborts, raster_rst} = {abort_i || held, rst_i || held};
  assign busy_o = arriving_q || holding;
  assign missed_o = missed || overflowed || refused;

  always_ff @(posedge clk_i) begin
    run_q <= run_i && cfg.enable;
    if (run_i && !run_q) begin
      format_q <= '{
          pixels: pixels_e'(cfg.pixels),
          framing: framing_e'(cfg.framing),
          has_codes: cfg.framing >= Codes,
          is_raster: cfg.framing >= Raster720p60,
          interlaced: cfg.framing >= Raster525,
          two_clocks: !cfg.bus_bits[4] && !(cfg.pixels inside {Luma, ToneBayer, RawBayer}),
          ten_bits: cfg.bus_bits inside {5'd10, 5'd20},
          swap_bytes: cfg.swap_bytes && !(cfg.pixels inside {Luma, ToneBayer, RawBayer}),
          swap_colors: cfg.swap_colors
      };
      is_color_q <= cfg.pixels < ToneBayer;
      is_rgb_q <= cfg.pixels >= Rgb565;
      port_q <= '{
          cfg.bus_bits,
          cfg.msb_align,
          cfg.invert_clock,
          cfg.gate_clock,
          cfg.external_clock
      };
      drives_low_bits_o <= cfg.bus_bits == 5'd20;
      forgotten_q <= 1'b0;
    end
    if (forget_i) forgotten_q <= 1'b1;
    if (rst_i || (forgotten_q && idle_o && !holding && !run_i))
      {port_q, drives_low_bits_o} <= {ResetPort, 1'b0};

    bayer_sync_q <= '0;
    if (run_q && !is_color_q && !abort_i) begin
      bayer_sync_q <= format_q.pixels == RawBayer ? raw_sync_i : tone_sync_i;
      bayer_q <= format_q.pixels == RawBayer ? raw_i : tone_i;
    end

    arriving_q <= color_sync.sof || (arriving_q && !holding);
    if (aborts || rst_i) arriving_q <= 1'b0;
    if (rst_i) run_q <= 1'b0;
  end

  sync_t ycc_sync, rgb_sync, word_sync;
  ycc_t   ycc;
  rgb10_t rgb;
  word_t word, stored, sent;
  slot_t slot;
  logic step, field, sending, read, frame_valid, line_valid;

  ifp_chroma_filter u_chroma (
      .clk_i,
      .rst_i   (aborts),
      .smooth_i(cfg.smooth_chroma),
      .mono_i  (cfg.mono),
      .sync_i  (color_sync),
      .data_i,
      .sync_o  (ycc_sync),
      .data_o  (ycc)
  );

  ifp_rgb u_rgb (
      .clk_i,
      .rst_i (aborts),
      .sync_i(is_rgb_q ? ycc_sync : '0),
      .data_i(ycc),
      .sync_o(rgb_sync),
      .data_o(rgb)
  );

  ifp_packer u_packer (
      .clk_i,
      .rst_i       (aborts),
      .format_i    (format_q),
      .ycc_sync_i  (is_rgb_q ? '0 : ycc_sync),
      .ycc_i       (ycc),
      .rgb_sync_i  (rgb_sync),
      .rgb_i       (rgb),
      .bayer_sync_i(bayer_sync_q),
      .bayer_i     (bayer_q),
      .sync_o      (word_sync),
      .word_o      (word)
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
      .width_i    (cfg.width),
      .height_i   (cfg.height),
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
      .idle_o,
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

  ifp_video_port #(
      .OnExtclk(VideoOnExtclk),
      .HasDac  (IsAp0100)
  ) u_port (
      .clk_i,
      .rst_i,
      .extclk_i,
      .async_rst_ni,
      .port_i       (port_q),
      .step_o       (step),
      .frame_valid_i(frame_valid),
      .line_valid_i (line_valid),
      .word_i       (sent),
      .quiet_i      (quiet),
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
