// OpenIFP: the real parts' digital pins, and two clocks that a board makes with its own PLL.
//
// Ports have the AP0101's names; docs/as0260.md maps the AS0260's onto them. A two-way pin is an input and an output; the board joins
// them in its I/O cell. The clocks may be unrelated in phase and frequency, except that the core
// clock must be at least as fast as the sensor's pixel clock.

module ifp_top
  import ifp_pkg::*;
  import ifp_control_pkg::*;
#(
    parameter chip_e Chip = Ap0101,
    parameter int MaxWidth = Chip == As0260 ? 1920 : 1280,  // of a line; sizes the line RAMs
    parameter int ExtClockHz = 27_000_000,
    parameter int CoreClockHz = Chip == As0260 ? 96_000_000 : 74_250_000,
    parameter int SysClockHz = 48_000_000,
    // The firmware image, for $readmemh. The AS0260 has its own, build/as0260.hex.
    // verilog_lint: waive explicit-parameter-storage-type
    parameter FirmwareFile = "build/firmware.hex",
    // 0 keeps the video on the core clock, for logic that takes it there. Interlace is then refused.
    parameter bit VideoOnExtclk = 1'b1,
    // The rest of it: build/extension.hex, without which an AP0100's blocks stay off, or
    // build/as0260_extension.hex, without which an AS0260 does not start.
    // verilog_lint: waive explicit-parameter-storage-type
    parameter ExtensionFile = "",
    parameter int WarpPixels = 65_536  // in the AP0100's line store, at 16 bits each
) (
    input logic core_clk_i,  // pipeline and video output
    input logic sys_clk_i,   // CPU and serial buses

    input logic extclk_i,
    input logic reset_bar_i,  // asynchronous; also hold it low until the clocks are stable
    output logic drive_o,  // low in reset, when all outputs but the sensor's clock and reset float

    // Host control
    input  logic sclk_i,
    input  logic sdata_i,
    output logic sdata_low_o,  // open drain
    input  logic saddr_i,

    // Host video. The outputs change as pixclk_out_o falls, unless the host inverts it.
    output logic        pixclk_out_o,
    output logic        fv_out_o,
    output logic        lv_out_o,
    output logic [15:0] dout_o,

    // Sensor
    output logic        ext_clk_out_o,
    output logic        reset_bar_out_o,
    output logic        m_sclk_o,         // open drain: 1 lets go
    input  logic        m_sdata_i,
    output logic        m_sdata_low_o,    // open drain
    input  logic        pixclk_in_i,
    input  logic        fv_in_i,
    input  logic        lv_in_i,
    input  logic [11:0] din_i,

    // SPI memory. With none fitted, SPI_SDI high starts the stream unaided and low waits for a host.
    input  logic spi_sdi_i,
    output logic spi_sclk_o,
    output logic spi_sdo_o,
    output logic spi_cs_bar_o,

    input  logic       standby_i,
    input  logic       frame_sync_i,
    output logic       trigger_out_o,
    input  logic       trst_bar_i,      // ignored: there is no test port
    input  logic [5:1] gpio_i,
    output logic [5:1] gpio_o,
    output logic [5:1] gpio_drive_o,
    output logic       trigger_drive_o, // low while TRIGGER_OUT should float

    // Not pins of the real part.
    output logic [3:0] status_o,   // for LEDs: booted, sensor found, streaming, error
    output logic [3:0] low_bits_o, // those of the 20-bit bus, apart from the GPIOs

    // The AP0100's. HiSPi comes from a deserialiser: eight bits of each lane, the first in bit 0.
    input  logic            hispi_clk_i = 1'b0,
    input  logic            hispi_valid_i = 1'b0,
    input  logic [1:0][7:0] hispi_data_i = '0,
    output logic [9:0]      dac_o,                 // composite video; changes as EXTCLK rises

    // The AS0260's, for a D-PHY whose byte clock is the core clock. Lane 2 is the clock's.
    output logic [2:0][1:0] mipi_lp_o,
    output logic [2:0]      mipi_hs_o,
    output logic [1:0][7:0] mipi_bytes_o,
    output logic            mipi_toggles_o
);
  if (MaxWidth < 16 || MaxWidth > 2048 || MaxWidth % 2 != 0) begin : gen_bad_width
    $error("MaxWidth must be even, from 16 to 2048");
  end

  if (WarpPixels < 4096 || WarpPixels > 2 ** 19 || !$onehot(WarpPixels)) begin : gen_bad_store
    $error("WarpPixels must be a power of two, from 4096 to 524288");
  end

  localparam int CodeBits = Chip == Ap0100 ? 14 : 12;
  localparam int SettingsWords =
      Chip == As0260 ? ifp_regs_pkg::As0260SettingsWords :
      Chip == Ap0100 ? ifp_regs_pkg::Ap0100SettingsWords : ifp_regs_pkg::SettingsWords;

  logic unused_test_reset;
  assign unused_test_reset = trst_bar_i;

  // A soft reset is the pin's reset for all but the host's two ports.
  // The AS0260's SHUTDOWN is a reset in which the outputs stay driven.
  logic soft_reset, hard_reset_bar, reset_bar, hard_rst, video_rst, core_rst, sys_rst;
  assign hard_reset_bar = reset_bar_i && !(Chip == As0260 && standby_i);
  assign reset_bar = hard_reset_bar && !soft_reset;

  ifp_cdc_reset u_hard_reset (
      .clk_i(sys_clk_i),
      .async_rst_ni(hard_reset_bar),
      .rst_o(hard_rst)
  );

  ifp_cdc_reset u_video_reset (
      .clk_i(core_clk_i),
      .async_rst_ni(hard_reset_bar),
      .rst_o(video_rst)
  );

  ifp_cdc_reset u_core_reset (
      .clk_i(core_clk_i),
      .async_rst_ni(reset_bar),
      .rst_o(core_rst)
  );

  ifp_cdc_reset u_sys_reset (
      .clk_i(sys_clk_i),
      .async_rst_ni(reset_bar),
      .rst_o(sys_rst)
  );

  // The pins take their reset states at once, with or without a clock.
  logic sensor_awake, sensor_clocked, spi_select, trigger_drive;
  logic [5:1] gpio, gpio_drive, video_gpio;
  logic drives_low_bits;

  assign drive_o = reset_bar_i;
  assign reset_bar_out_o = sensor_awake && !sys_rst;
  assign spi_cs_bar_o = !spi_select || sys_rst;
  assign trigger_drive_o = trigger_drive && !sys_rst;
  assign video_gpio = {{4{drives_low_bits && !video_rst}}, 1'b0};
  assign gpio_drive_o = ((Chip == As0260 ? hard_rst : sys_rst) ? '0 : gpio_drive) | video_gpio;
  assign gpio_o = gpio & ~video_gpio | {low_bits_o, 1'b0} & video_gpio;

  ifp_clock_gate u_sensor_clock (
      .clk_i       (extclk_i),
      .async_rst_ni(hard_reset_bar),
      .enable_i    (sensor_clocked),
      .clk_o       (ext_clk_out_o)
  );

  core_request_t core_request;
  core_status_t core_status;
  ap0100_request_t ap0100_request;
  ap0100_status_t ap0100_status;
  jpeg_status_t jpeg_status;
  bus_request_t settings_bus, statistics_bus;
  logic [31:0] core_hz, stored_statistics;

  assign core_hz = CoreClockHz;

  ifp_control #(
      .Chip         (Chip),
      .MaxWidth     (MaxWidth),
      .ExtClockHz   (ExtClockHz),
      .SysClockHz   (SysClockHz),
      .FirmwareFile (FirmwareFile),
      .VideoOnExtclk(VideoOnExtclk),
      .ExtensionFile(ExtensionFile),
      .WarpPixels   (WarpPixels)
  ) u_control (
      .clk_i            (sys_clk_i),
      .hard_rst_i       (hard_rst),
      .rst_i            (sys_rst),
      .soft_reset_o     (soft_reset),
      .saddr_i,
      .host_scl_i       (sclk_i),
      .host_sda_i       (sdata_i),
      .host_sda_low_o   (sdata_low_o),
      .sensor_awake_o   (sensor_awake),
      .sensor_clocked_o (sensor_clocked),
      .sensor_scl_o     (m_sclk_o),
      .sensor_sda_i     (m_sdata_i),
      .sensor_sda_low_o (m_sdata_low_o),
      .spi_select_o     (spi_select),
      .spi_sclk_o,
      .spi_sdo_o,
      .spi_sdi_i,
      .standby_i,
      .gpio_i,
      .video_has_gpio_i (drives_low_bits),
      .status_o,
      .gpio_o           (gpio),
      .gpio_drive_o     (gpio_drive),
      .frame_sync_i,
      .trigger_o        (trigger_out_o),
      .trigger_drive_o  (trigger_drive),
      .core_o           (core_request),
      .core_i           (core_status),
      .core_hz_i        (core_hz),
      .settings_bus_o   (settings_bus),
      .statistics_bus_o (statistics_bus),
      .statistics_data_i(stored_statistics),
      .ap0100_o         (ap0100_request),
      .ap0100_i         (ap0100_status),
      .jpeg_i           (jpeg_status)
  );

  logic run, streaming, ready, broken, pipeline_rst, sensor_valid, cue, missed;
  logic pipeline_rst_next, capture_busy, pipeline_busy, output_busy, output_idle;
  logic parallel_valid, port_busy, port_has_room, trailing, gave_up, resynced;
  logic as0260_busy, as0260_idle, compresses, jpeg_step, link_step;
  byte_lines_t jpeg, link;
  logic [1:0] sensor_high_bits, resync;
  word_write_t settings;
  sensor_pixel_t parallel_pixel, sensor_pixel;
  faults_t capture_faults, faults;
  sync_t raw_sync, capture_sync, tone_sync, video_sync, view_sync, port_sync, statistics_sync;
  code_t raw_data;
  logic [CodeBits-1:0] capture_data;
  tone_t tone_data;
  ycc_t video_data, view_data, port_data;
  logic [21:0] raster_phase;
  logic [31:0] statistics, frame_crc;

  assign faults = capture_faults | faults_t'{output_missed: missed || gave_up, default: '0};

  ifp_core_link #(
      .SettingsWords(SettingsWords)
  ) u_link (
      .sys_clk_i,
      .sys_rst_i          (sys_rst),
      .request_i          (core_request),
      .status_o           (core_status),
      .settings_bus_i     (settings_bus),
      .statistics_bus_i   (statistics_bus),
      .statistics_data_o  (stored_statistics),
      .clk_i              (core_clk_i),
      .rst_i              (core_rst),
      .run_o              (run),
      .streaming_o        (streaming),
      .ready_o            (ready),
      .pipeline_rst_o     (pipeline_rst),
      .pipeline_rst_next_o(pipeline_rst_next),
      .settings_o         (settings),
      .enters_i           (raw_sync.sof),
      .leaves_i           (video_sync.eof),
      .faults_i           (faults),
      .broken_i           (broken),
      .busy_i             (capture_busy || pipeline_busy || output_busy || as0260_busy),
      .trailing_i         (trailing),
      .output_idle_i      (output_idle && as0260_idle),
      .raster_phase_i     (raster_phase),
      .frame_crc_i        (frame_crc),
      .statistics_sync_i  (statistics_sync),
      .statistics_i       (statistics)
  );

  ifp_sensor_port u_sensor_port (
      .async_rst_ni (reset_bar),
      .pixclk_i     (pixclk_in_i),
      .frame_valid_i(fv_in_i),
      .line_valid_i (lv_in_i),
      .data_i       (din_i),
      .clk_i        (core_clk_i),
      .rst_i        (core_rst),
      .valid_o      (parallel_valid),
      .pixel_o      (parallel_pixel)
  );

  ifp_ap0100_blocks #(
      .Chip(Chip),
      .WarpPixels(WarpPixels)
  ) u_ap0100 (
      .sys_clk_i,
      .sys_rst_i(sys_rst),
      .request_i(ap0100_request),
      .status_o(ap0100_status),
      .clk_i(core_clk_i),
      .rst_i(core_rst),
      .pipeline_rst_next_i(pipeline_rst_next),
      .streaming_i(streaming),
      .settings_i(settings),
      .async_rst_ni(reset_bar),
      .hispi_clk_i,
      .hispi_valid_i,
      .hispi_data_i,
      .parallel_valid_i(parallel_valid),
      .parallel_pixel_i(parallel_pixel),
      .sensor_valid_o(sensor_valid),
      .sensor_pixel_o(sensor_pixel),
      .sensor_high_bits_o(sensor_high_bits),
      .sync_i(video_sync),
      .data_i(video_data),
      .sync_o(view_sync),
      .data_o(view_data),
      .room_i(port_has_room),
      .port_busy_i(port_busy),
      .busy_o(output_busy),
      .trailing_o(trailing),
      .gave_up_o(gave_up),
      .resync_i(resync),
      .resynced_o(resynced)
  );

  ifp_capture #(
      .CodeBits(CodeBits)
  ) u_capture (
      .clk_i      (core_clk_i),
      .rst_i      (core_rst),
      .settings_i (settings),
      .run_i      (run),
      .ready_i    (ready),
      .cue_i      (cue),
      .valid_i    (sensor_valid),
      .pixel_i    (sensor_pixel),
      .high_bits_i(sensor_high_bits),
      .raw_sync_o (raw_sync),
      .raw_o      (raw_data),
      .sync_o     (capture_sync),
      .data_o     (capture_data),
      .busy_o     (capture_busy),
      .broken_o   (broken),
      .faults_o   (capture_faults)
  );

  ifp_pipeline #(
      .MaxWidth(MaxWidth),
      .CodeBits(CodeBits)
  ) u_pipeline (
      .clk_i            (core_clk_i),
      .rst_next_i       (pipeline_rst_next),
      .settings_i       (settings),
      .sync_i           (capture_sync),
      .data_i           (capture_data),
      .sync_o           (video_sync),
      .data_o           (video_data),
      .statistics_sync_o(statistics_sync),
      .statistics_o     (statistics),
      .busy_o           (pipeline_busy),
      .tone_sync_o      (tone_sync),
      .tone_o           (tone_data)
  );

  ifp_as0260_blocks #(
      .Chip(Chip),
      .MaxWidth(MaxWidth)
  ) u_as0260 (
      .sys_clk_i,
      .jpeg_status_o(jpeg_status),
      .clk_i(core_clk_i),
      .rst_i(video_rst),
      .pipeline_rst_i(pipeline_rst),
      .run_i(run || streaming),
      .settings_i(settings),
      .sync_i(view_sync),
      .data_i(view_data),
      .sync_o(port_sync),
      .data_o(port_data),
      .busy_o(as0260_busy),
      .idle_o(as0260_idle),
      .compresses_i(compresses),
      .jpeg_step_i(jpeg_step),
      .jpeg_o(jpeg),
      .link_step_o(link_step),
      .link_i(link),
      .mipi_lp_o,
      .mipi_hs_o,
      .mipi_bytes_o,
      .mipi_toggles_o
  );

  ifp_formatter #(
      .MaxWidth(MaxWidth),
      .VideoOnExtclk(VideoOnExtclk && Chip != As0260),
      .IsAp0100(Chip == Ap0100),
      .IsAs0260(Chip == As0260)
  ) u_formatter (
      .clk_i(core_clk_i),
      .rst_i(video_rst),
      .extclk_i,
      .async_rst_ni(hard_reset_bar),
      .settings_i(settings),
      .run_i(streaming),
      .abort_i(pipeline_rst || gave_up),
      .forget_i(core_rst),
      .sync_i(port_sync),
      .data_i(port_data),
      .tone_sync_i(tone_sync),
      .tone_i(tone_data),
      .raw_sync_i(raw_sync),
      .raw_i(raw_data),
      .busy_o(port_busy),
      .idle_o(output_idle),
      .missed_o(missed),
      .cue_o(cue),
      .phase_o(raster_phase),
      .clk_o(pixclk_out_o),
      .frame_valid_o(fv_out_o),
      .line_valid_o(lv_out_o),
      .data_o(dout_o),
      .low_bits_o,
      .crc_o(frame_crc),
      .drives_low_bits_o(drives_low_bits),
      .room_o(port_has_room),
      .frame_sync_i,
      .resynced_i(resynced),
      .resync_o(resync),
      .dac_o,
      .link_step_i(link_step),
      .link_o(link),
      .jpeg_step_o(jpeg_step),
      .jpeg_i(jpeg),
      .compresses_o(compresses)
  );
endmodule
