// The system clock's domain: the CPU with its RAM and registers, and the pins that it controls.

module ifp_control
  import ifp_pkg::*;
  import ifp_control_pkg::*;
#(
    parameter chip_e Chip       = Ap0101,
    parameter int    MaxWidth   = 1280,
    parameter int    ExtClockHz = 27_000_000,

    parameter int SysClockHz    = 48_000_000,
    // verilog_lint: waive explicit-parameter-storage-type
    parameter     FirmwareFile  = "",
    parameter bit VideoOnExtclk = 1'b1,
    // verilog_lint: waive explicit-parameter-storage-type
    parameter     ExtensionFile = "",
    parameter int WarpPixels    = 65_536
) (
    input  logic clk_i,
    input  logic hard_rst_i,
    input  logic rst_i,        // hard or soft
    output logic soft_reset_o,

    input  logic saddr_i,
    input  logic host_scl_i,
    input  logic host_sda_i,
    output logic host_sda_low_o,

    output logic sensor_awake_o,
    output logic sensor_clocked_o,
    output logic sensor_scl_o,
    input  logic sensor_sda_i,
    output logic sensor_sda_low_o,

    output logic spi_select_o,
    output logic spi_sclk_o,
    output logic spi_sdo_o,
    input  logic spi_sdi_i,

    input  logic       standby_i,
    input  logic [5:1] gpio_i,
    input  logic       video_has_gpio_i,
    output logic [3:0] status_o,
    output logic [5:1] gpio_o,
    output logic [5:1] gpio_drive_o,
    input  logic       frame_sync_i,
    output logic       trigger_o,
    output logic       trigger_drive_o,

    output core_request_t        core_o,
    input  core_status_t         core_i,
    input  logic          [31:0] core_hz_i,
    output bus_request_t         settings_bus_o,
    output bus_request_t         statistics_bus_o,
    input  logic          [31:0] statistics_data_i,

    output ap0100_request_t ap0100_o,
    input ap0100_status_t ap0100_i,
    input jpeg_status_t jpeg_i
);
  localparam int Devices =
      Chip == Ap0100 ? Ap0100Devices : Chip == As0260 ? As0260Devices : CommonDevices;

  bus_request_t request[Devices];
  logic [31:0] read_data[Devices];
  ifp_regs_pkg::control_t control;
  ifp_regs_pkg::status_t status;
  events_t events, cleared, raised, latched_q;
  faults_t faults_q;
  host_request_t host_memory;
  logic [7:0] host_memory_data;
  logic fetch;
  logic [13:0] fetch_word;
  logic [5:0] pins_q;
  logic [5:1] gpio;
  logic video_has_gpio, cpu_rst, frame_sync, drives_chain;
  logic asleep_q, commit_pending_q, command_waiting, serial_was_busy_q, alarm_due;

  ifp_cpu #(
      .Devices(Devices)
  ) u_cpu (
      .clk_i,
      .rst_i       (cpu_rst),
      .sleep_i     (asleep_q),
      .interrupt_i (events.command || events.serial_done),
      .fetch_o     (fetch),
      .fetch_word_o(fetch_word),
      .request_o   (request),
      .read_data_i (read_data)
  );

  ifp_program_ram #(
      .InitFile(FirmwareFile)
  ) u_program (
      .clk_i,
      .rst_i,
      .read_i            (fetch),
      .read_word_i       (fetch_word),
      .write_i           (request[ProgramDevice]),
      .data_o            (read_data[ProgramDevice]),
      .host_i            (host_memory),
      .host_data_o       (host_memory_data),
      .patch_bytes_used_i(control.patch_bytes_used)
  );

  ifp_control_regs #(
      .IsAp0100(Chip == Ap0100),
      .IsAs0260(Chip == As0260)
  ) u_regs (
      .clk_i,
      .rst_i,
      .request_i(request[RegistersDevice]),
      .data_o   (read_data[RegistersDevice]),
      .control_o(control),
      .status_i (status)
  );

  if (Chip != Ap0101) begin : gen_rom
    ifp_extension #(
        .Bytes   (Chip == As0260 ? As0260RomBytes : Ap0100RomBytes),
        .InitFile(ExtensionFile)
    ) u_extension (
        .clk_i,
        .request_i(request[ExtensionDevice]),
        .data_o   (read_data[ExtensionDevice])
    );
  end

  if (Chip == Ap0100) begin : gen_tables
    bus_request_t tables;
    table_write_t write_q;

    always_ff @(posedge clk_i) begin
      write_q.valid <= tables.write_bytes != '0;
      if (tables.valid) {write_q.page, write_q.word, write_q.data} <= {tables.word, tables.data};
    end

    assign {tables, ap0100_o.table_write} = {request[TablesDevice], write_q};
    assign read_data[TablesDevice] = '0;
  end else begin : gen_no_tables
    assign ap0100_o.table_write = '0;
  end

  // The reset is on the path to the fetch address, so a full device needs a copy near the CPU.
  if (Chip != Ap0101) begin : gen_near_reset
    always_ff @(posedge clk_i) cpu_rst <= rst_i;
  end else begin : gen_shared_reset
    assign cpu_rst = rst_i;
  end

  if (Chip == As0260) begin : gen_chain
    logic chain;

    ifp_chain #(
        .ClockHz(SysClockHz)
    ) u_chain (
        .clk_i,
        .rst_i,
        .enable_i  (control.chain[0]),
        .master_i  (control.chain[1]),
        .position_i(control.chain[5:2]),
        .saddr_i,
        .chain_o   (chain),
        .send_i    (control.chain_send),
        .message_i (control.chain_out),
        .slot_i    (control.chain_slot),
        .word_o    (status.chain_in),
        .start_o   (frame_sync)
    );
    assign {gpio_o, gpio_drive_o} = {2'd0, chain, 4'd0, drives_chain, 2'd0};

    logic unused_pin;
    assign unused_pin = frame_sync_i;
  end else begin : gen_no_chain
    assign {gpio_o, gpio_drive_o} = {control.gpio_out, control.gpio_drive};
    assign {frame_sync, status.chain_in} = {frame_sync_i, 16'd0};
  end

  logic unused_controls;
  assign unused_controls = ^{control, drives_chain};

  assign {status.jpeg_length, status.jpeg_flags} = jpeg_i;

  assign ap0100_o.resynced = control.resynced;
  assign {status.hispi_errors, status.resync} = ap0100_i;
  assign status.warp_pixels = 20'(WarpPixels);
  assign settings_bus_o = request[SettingsDevice];
  assign statistics_bus_o = request[StatisticsDevice];
  assign read_data[SettingsDevice] = '0;
  assign read_data[StatisticsDevice] = statistics_data_i;

  assign core_o = '{run: control.run, commit: control.commit};
  assign sensor_awake_o = control.sensor_awake;
  assign spi_select_o = control.spi_select;
  assign trigger_drive_o = control.trigger[0];
  assign status.events = events;
  assign status.stopped = core_i.stopped;
  assign status.commit_pending = commit_pending_q;
  assign status.extclk_hz = ExtClockHz;
  assign status.core_hz = core_hz_i;
  assign status.faults = faults_q;
  assign status.frame_crc = core_i.frame_crc;
  assign status.video_on_extclk = VideoOnExtclk;
  assign status.gpio_in = video_has_gpio ? 5'(gpio[1]) : gpio;
  assign status_o = control.indicators;
  assign status.raster_phase = core_i.raster_phase;
  assign status.sys_hz = SysClockHz;
  assign status.max_width = 12'(MaxWidth);

  assign cleared = control.clear_events;
  assign raised = '{
          posted: control.post,
          alarm: alarm_due,
          pins: pins_q != {status.standby, status.gpio_in},
          serial_done: serial_was_busy_q && !status.serial_busy,
          command: 1'b0,
          frame_lost: core_i.frame_lost,
          frame_ended: core_i.frame_ended,
          frame_started: core_i.frame_started
      };

  always_comb begin
    events = latched_q;
    events.command = command_waiting;
  end

  always_ff @(posedge clk_i) begin
    latched_q <= latched_q & ~cleared | raised;
    // So a start that the firmware sees after an end always belongs to the next frame.
    if (core_i.frame_ended) latched_q.frame_started <= 1'b0;
    faults_q <= faults_q & ~control.clear_faults | core_i.faults;
    asleep_q <= (asleep_q || control.sleep) && events == '0;
    commit_pending_q <= control.commit || (commit_pending_q && !core_i.loaded);
    pins_q <= {status.standby, status.gpio_in};
    serial_was_busy_q <= status.serial_busy;
    sensor_clocked_o <= control.sensor_clock == '0 ? control.sensor_awake : control.sensor_clock[0];
    if (rst_i) {latched_q, faults_q, asleep_q, commit_pending_q} <= '0;
  end

  ifp_timer #(
      .ClockHz(SysClockHz)
  ) u_timer (
      .clk_i,
      .rst_i,
      .microseconds_o(status.microseconds),
      .alarm_i       (control.alarm),
      .alarm_due_o   (alarm_due)
  );

  ifp_cdc_level #(
      .Width(8)
  ) u_pins (
      .clk_i,
      .level_i({spi_sdi_i, standby_i, gpio_i, video_has_gpio_i}),
      .level_o({status.auto_config, status.standby, gpio, video_has_gpio})
  );

  ifp_host_port #(
      .Chip   (Chip),
      .ClockHz(SysClockHz)
  ) u_host_port (
      .clk_i,
      .hard_rst_i,
      .rst_i,
      .saddr_i,
      .scl_i            (host_scl_i),
      .sda_i            (host_sda_i),
      .sda_low_o        (host_sda_low_o),
      .soft_reset_o,
      .skips_spi_o      (status.skips_spi),
      .drives_chain_o   (drives_chain),
      .layers_i         (control.layers),
      .command_o        (status.command),
      .command_waiting_o(command_waiting),
      .pool_claimed_o   (status.pool_claimed),
      .take_i           (cleared.command),
      .finish_i         (control.finish),
      .result_i         (control.result),
      .cpu_i            (request[VariablesDevice]),
      .cpu_data_o       (read_data[VariablesDevice]),
      .memory_o         (host_memory),
      .memory_data_i    (host_memory_data)
  );

  ifp_i2c_master #(
      .ClockHz(SysClockHz)
  ) u_sensor_port (
      .clk_i,
      .rst_i,
      .slow_i    (control.serial_slow),
      .start_i   (control.serial_step[0]),
      .transfer_i(control.serial_step[1]),
      .stop_i    (control.serial_step[2]),
      .bits_i    (control.serial_out),
      .bits_o    (status.serial_in),
      .busy_o    (status.serial_busy),
      .scl_o     (sensor_scl_o),
      .sda_low_o (sensor_sda_low_o),
      .sda_i     (sensor_sda_i)
  );

  ifp_spi_master u_spi (
      .clk_i,
      .rst_i,
      .half_period_i(control.spi_half_period),
      .start_i      (control.spi_start),
      .byte_i       (control.spi_out),
      .byte_o       (status.spi_in),
      .busy_o       (status.spi_busy),
      .sclk_o       (spi_sclk_o),
      .sdo_o        (spi_sdo_o),
      .sdi_i        (status.auto_config)
  );

  ifp_trigger u_trigger (
      .clk_i,
      .enable_i    (control.trigger[1]),
      .continuous_i(control.trigger[2]),
      .frame_sync_i(frame_sync),
      .trigger_o
  );
endmodule
