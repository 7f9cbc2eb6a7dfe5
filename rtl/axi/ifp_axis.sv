// The pipeline alone, for use inside another design: AXI4-Stream video in and out, and its settings
// and statistics on AXI4-Lite. See docs/axi.md.
//
// Ports have the names from which vendor tools infer the interfaces.

module ifp_axis
  import ifp_pkg::*;
  import ifp_control_pkg::*;
#(
    parameter int MaxWidth = 1280,  // pixels in the longest line
    // A power of two. The default loses nothing, however long the receiver stalls.
    parameter int FifoPixels = 2 ** $clog2(11 * MaxWidth + 1024)
) (
    input logic aclk,
    input logic aresetn, // for at least four clocks

    input  logic [15:0] s_axis_tdata,   // a 12-bit code
    input  logic        s_axis_tuser,   // first of a frame
    input  logic        s_axis_tlast,   // last of a line
    input  logic        s_axis_tvalid,
    output logic        s_axis_tready,

    output logic [31:0] m_axis_tdata,   // 10 bits each of Y, Cb and Cr, from the bottom up
    output logic        m_axis_tuser,
    output logic        m_axis_tlast,
    output logic        m_axis_tvalid,
    input  logic        m_axis_tready,

    input  logic [13:0] s_axi_awaddr,
    input  logic        s_axi_awvalid,
    output logic        s_axi_awready,
    input  logic [31:0] s_axi_wdata,
    input  logic        s_axi_wvalid,
    output logic        s_axi_wready,
    output logic [ 1:0] s_axi_bresp,
    output logic        s_axi_bvalid,
    input  logic        s_axi_bready,
    input  logic [13:0] s_axi_araddr,
    input  logic        s_axi_arvalid,
    output logic        s_axi_arready,
    output logic [31:0] s_axi_rdata,
    output logic [ 1:0] s_axi_rresp,
    output logic        s_axi_rvalid,
    input  logic        s_axi_rready,

    output logic frame_done  // one clock: a frame's statistics can be read
);
  // The last lines of a frame drain whether or not the receiver is ready.
  localparam int DrainPixels = 11 * MaxWidth + 512;

  // By bits 13:12 of the address, and then by word.
  localparam logic [1:0] SettingsPage = 0, StatisticsPage = 1, ControlPage = 2;
  localparam logic [9:0] ControlWord = 0, FaultsWord = 1, FramesWord = 2;

  logic rst;
  bus_request_t request, settings_bus, statistics_bus;
  logic [31:0] control_data, read_data, stored_statistics, frames_q;
  core_request_t control_q, request_q;
  core_status_t status;
  faults_t faults, faults_q;
  logic commit_pending_q, writes_control;

  assign rst = !aresetn;
  assign {s_axi_bresp, s_axi_rresp} = '0;
  assign frame_done = status.frame_ended;
  assign writes_control = request.valid && request.write_bytes[0] &&
      request.word[11:10] == ControlPage;

  ifp_axi_lite u_bus (
      .clk_i    (aclk),
      .rst_i    (rst),
      .awaddr_i (s_axi_awaddr),
      .awvalid_i(s_axi_awvalid),
      .awready_o(s_axi_awready),
      .wdata_i  (s_axi_wdata),
      .wvalid_i (s_axi_wvalid),
      .wready_o (s_axi_wready),
      .bvalid_o (s_axi_bvalid),
      .bready_i (s_axi_bready),
      .araddr_i (s_axi_araddr),
      .arvalid_i(s_axi_arvalid),
      .arready_o(s_axi_arready),
      .rdata_o  (s_axi_rdata),
      .rvalid_o (s_axi_rvalid),
      .rready_i (s_axi_rready),
      .request_o(request),
      .data_i   (read_data)
  );

  always_comb begin
    settings_bus = request;
    settings_bus.valid = request.valid && request.word[11:10] == SettingsPage;
    statistics_bus = request;
    statistics_bus.valid = request.valid && request.word[11:10] == StatisticsPage;
    unique case (request.word[9:0])
      ControlWord: control_data = 32'({status.stopped, commit_pending_q, control_q.run});
      FaultsWord: control_data = 32'(faults_q);
      FramesWord: control_data = frames_q;
      default: control_data = '0;
    endcase
    unique case (request.word[11:10])
      StatisticsPage: read_data = stored_statistics;
      ControlPage: read_data = control_data;
      default: read_data = '0;
    endcase
  end

  always_ff @(posedge aclk) begin
    control_q.commit <= 1'b0;
    if (writes_control && request.word[9:0] == ControlWord)
      control_q <= '{run: request.data[0], commit: request.data[1]};
    // A start waits for settings that were committed with it.
    request_q <= '{
        run: control_q.run && (request_q.run || !(control_q.commit || commit_pending_q)),
        commit: control_q.commit
    };
    commit_pending_q <= control_q.commit || (commit_pending_q && !status.loaded);
    faults_q <= faults_q | status.faults;
    if (writes_control && request.word[9:0] == FaultsWord)
      faults_q <= faults_q & ~faults_t'(request.data) | status.faults;
    if (frame_done) frames_q <= frames_q + 1'b1;
    if (rst) {control_q, request_q, commit_pending_q, faults_q, frames_q} <= '0;
  end

  logic run, ready, has_room, broken, overflowed, capture_busy, pipeline_busy, valid;
  logic unused_pipeline_rst, pipeline_rst_next;
  word_write_t settings;
  sensor_pixel_t pixel;
  faults_t capture_faults;
  sync_t raw_sync, capture_sync, video_sync, statistics_sync, unused_tone_sync;
  code_t capture_data, unused_raw, unused_tone;
  ycc_t video_data;
  logic [31:0] statistics;
  logic unused_streaming;

  assign m_axis_tdata[31:30] = '0;

  always_comb begin
    faults = capture_faults;
    faults.output_missed = overflowed;
    faults.line_period = 1'b0;
  end

  ifp_core_link u_link (
      .sys_clk_i          (aclk),
      .sys_rst_i          (rst),
      .request_i          (request_q),
      .status_o           (status),
      .settings_bus_i     (settings_bus),
      .statistics_bus_i   (statistics_bus),
      .statistics_data_o  (stored_statistics),
      .clk_i              (aclk),
      .rst_i              (rst),
      .run_o              (run),
      .streaming_o        (unused_streaming),
      .ready_o            (ready),
      .pipeline_rst_o     (unused_pipeline_rst),
      .pipeline_rst_next_o(pipeline_rst_next),
      .settings_o         (settings),
      .enters_i           (raw_sync.sof),
      .leaves_i           (video_sync.eof),
      .faults_i           (faults),
      .broken_i           (broken),
      .busy_i             (capture_busy || pipeline_busy),
      .trailing_i         (1'b0),
      .output_idle_i      (1'b1),
      .raster_phase_i     ('0),
      .frame_crc_i        ('0),
      .statistics_sync_i  (statistics_sync),
      .statistics_i       (statistics)
  );

  ifp_axis_sink u_sink (
      .clk_i     (aclk),
      .rst_i     (rst),
      .tdata_i   (s_axis_tdata[11:0]),
      .tuser_i   (s_axis_tuser),
      .tlast_i   (s_axis_tlast),
      .tvalid_i  (s_axis_tvalid),
      .tready_o  (s_axis_tready),
      .has_room_i(has_room),
      .ready_i   (ready && run),
      .in_frame_i(capture_busy),
      .valid_o   (valid),
      .pixel_o   (pixel)
  );

  ifp_capture #(
      .TimesOut(1'b0)
  ) u_capture (
      .clk_i      (aclk),
      .rst_i      (rst),
      .settings_i (settings),
      .run_i      (run),
      .ready_i    (ready),
      .cue_i      (1'b0),
      .valid_i    (valid),
      .pixel_i    (pixel),
      .high_bits_i('0),
      .raw_sync_o (raw_sync),
      .raw_o      (unused_raw),
      .sync_o     (capture_sync),
      .data_o     (capture_data),
      .busy_o     (capture_busy),
      .broken_o   (broken),
      .faults_o   (capture_faults)
  );

  ifp_pipeline #(
      .MaxWidth(MaxWidth)
  ) u_pipeline (
      .clk_i            (aclk),
      .rst_next_i       (pipeline_rst_next),
      .settings_i       (settings),
      .sync_i           (capture_sync),
      .data_i           (capture_data),
      .sync_o           (video_sync),
      .data_o           (video_data),
      .statistics_sync_o(statistics_sync),
      .statistics_o     (statistics),
      .busy_o           (pipeline_busy),
      .tone_sync_o      (unused_tone_sync),
      .tone_o           (unused_tone)
  );

  ifp_axis_source #(
      .Depth  (FifoPixels),
      .Reserve(FifoPixels > DrainPixels ? DrainPixels : FifoPixels / 2)
  ) u_source (
      .clk_i       (aclk),
      .rst_i       (rst),
      .sync_i      (video_sync),
      .data_i      (video_data),
      .has_room_o  (has_room),
      .overflowed_o(overflowed),
      .tdata_o     (m_axis_tdata[29:0]),
      .tuser_o     (m_axis_tuser),
      .tlast_o     (m_axis_tlast),
      .tvalid_o    (m_axis_tvalid),
      .tready_i    (m_axis_tready)
  );

  logic unused_bits;
  assign unused_bits = ^{s_axis_tdata[15:12], raw_sync, status};
endmodule
