// The system clock's domain: the CPU with its RAM and registers, and both two-wire ports.

module ifp_control
  import ifp_pkg::*;
  import ifp_control_pkg::*;
#(
    parameter chip_e Chip         = Ap0101,
    parameter int    MaxWidth     = 1280,
    parameter int    ExtClockHz   = 27_000_000,
    parameter int    CoreClockHz  = 74_250_000,
    parameter int    SysClockHz   = 48_000_000,
    // verilog_lint: waive explicit-parameter-storage-type
    parameter        FirmwareFile = ""
) (
    input logic clk_i,
    input logic rst_i,

    input  logic saddr_i,
    input  logic auto_config_i,
    input  logic host_scl_i,
    input  logic host_sda_i,
    output logic host_sda_low_o,

    output logic sensor_awake_o,
    output logic sensor_scl_o,
    input  logic sensor_sda_i,
    output logic sensor_sda_low_o,

    output core_request_t        core_o,
    input  core_status_t         core_i,
    output bus_request_t         settings_bus_o,
    output bus_request_t         statistics_bus_o,
    input  logic          [31:0] statistics_data_i
);
  bus_request_t request[Devices];
  logic [31:0] read_data[Devices];
  ifp_regs_pkg::control_t control;
  ifp_regs_pkg::status_t status;
  logic [2:0] events_q;
  logic asleep_q, commit_pending_q, saddr;

  ifp_cpu u_cpu (
      .clk_i,
      .rst_i,
      .sleep_i    (asleep_q),
      .request_o  (request),
      .read_data_i(read_data)
  );

  ifp_bus_ram #(
      .Bytes   (ProgramBytes),
      .InitFile(FirmwareFile)
  ) u_program (
      .clk_i,
      .request_i(request[ProgramDevice]),
      .data_o   (read_data[ProgramDevice])
  );

  ifp_control_regs u_regs (
      .clk_i,
      .rst_i,
      .request_i(request[RegistersDevice]),
      .data_o   (read_data[RegistersDevice]),
      .control_o(control),
      .status_i (status)
  );

  assign settings_bus_o = request[SettingsDevice];
  assign statistics_bus_o = request[StatisticsDevice];
  assign read_data[SettingsDevice] = '0;
  assign read_data[StatisticsDevice] = statistics_data_i;

  assign core_o = '{run: control.run, commit: control.commit};
  assign sensor_awake_o = control.sensor_awake;
  assign status.events = {status.command[15], events_q};
  assign status.stopped = core_i.stopped;
  assign status.commit_pending = commit_pending_q;
  assign status.extclk_hz = ExtClockHz;
  assign status.core_hz = CoreClockHz;
  assign status.max_width = 12'(MaxWidth);

  always_ff @(posedge clk_i) begin
    events_q <= events_q & ~control.clear_events |
        {core_i.frame_lost, core_i.frame_ended, core_i.frame_started};
    // So a start that the firmware sees after an end always belongs to the next frame.
    if (core_i.frame_ended) events_q[0] <= 1'b0;
    asleep_q <= (asleep_q || control.sleep) && status.events == '0;
    commit_pending_q <= control.commit || (commit_pending_q && !core_i.loaded);
    if (rst_i) {events_q, asleep_q, commit_pending_q} <= '0;
  end

  ifp_timer #(
      .ClockHz(SysClockHz)
  ) u_timer (
      .clk_i,
      .rst_i,
      .microseconds_o(status.microseconds)
  );

  ifp_cdc_level #(
      .Width(2)
  ) u_straps (
      .clk_i,
      .level_i({saddr_i, auto_config_i}),
      .level_o({saddr, status.auto_config})
  );

  host_request_t host;
  logic [7:0] host_data;

  ifp_i2c_slave #(
      .ClockHz(SysClockHz)
  ) u_host_port (
      .clk_i,
      .rst_i,
      .device_address_i(saddr ? 7'h5D : 7'h48),
      .scl_i           (host_scl_i),
      .sda_i           (host_sda_i),
      .sda_low_o       (host_sda_low_o),
      .request_o       (host),
      .read_data_i     (host_data)
  );

  ifp_host_registers #(
      .Chip(Chip)
  ) u_host_registers (
      .clk_i,
      .rst_i,
      .host_i     (host),
      .host_data_o(host_data),
      .cpu_i      (request[VariablesDevice]),
      .cpu_data_o (read_data[VariablesDevice]),
      .command_o  (status.command),
      .finish_i   (control.finish),
      .result_i   (control.result)
  );

  ifp_i2c_master #(
      .ClockHz(SysClockHz)
  ) u_sensor_port (
      .clk_i,
      .rst_i,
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
endmodule
