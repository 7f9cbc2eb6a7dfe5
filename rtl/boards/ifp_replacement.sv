// The chip with its two-way and floating pins made real, and the serial bridge: all that a board needs
// to stand in for the real part, but its clocks.

module ifp_replacement
  import ifp_pkg::*;
#(
    parameter int SysClockHz = 45_000_000,
    parameter int ChipId = 'h0160,
    // verilog_lint: waive explicit-parameter-storage-type
    parameter FirmwareFile = "build/firmware.hex",
    // verilog_lint: waive explicit-parameter-storage-type
    parameter ExtensionFile = ""
) (
    input logic extclk_i,
    input logic sys_clk_i,
    input logic core_clk_i,
    input logic ready_i,  // the clocks are locked, and the board's reset button is up
    output logic [3:0] status_o,

    input  logic uart_rx_i,
    output logic uart_tx_o,

    input logic       reset_bar_i,
    input logic       standby_i,
    input logic       frame_sync_i,
    input logic       saddr_i,
    input logic       sclk_i,
    inout wire        sdata_io,
    inout wire  [5:1] gpio_io,

    // The AS0260's lanes: whether the clock toggles, then mipi_hs_o, then mipi_lp_o. Their bytes take
    // the place of DOUT, and their byte clock that of PIXCLK_OUT.
    output wire [9:0] mipi_o,

    output wire        pixclk_out_o,
    output wire        fv_out_o,
    output wire        lv_out_o,
    output wire [15:0] dout_o,

    output logic        ext_clk_out_o,
    output logic        reset_bar_out_o,
    output wire         trigger_out_o,
    inout  wire         m_sclk_io,
    inout  wire         m_sdata_io,
    input  logic        pixclk_in_i,
    input  logic        fv_in_i,
    input  logic        lv_in_i,
    input  logic [11:0] din_i,

    input  logic spi_sdi_i,
    output wire  spi_sclk_o,
    output wire  spi_sdo_o,
    output wire  spi_cs_bar_o
);
  logic reset_bar, drive, scl, sda, sda_low, pin_sda_low, sensor_scl, sensor_sda_low;
  logic pixclk, frame_valid, line_valid, spi_sclk, spi_sdo, spi_cs_bar, trigger, trigger_drive;
  logic [15:0] dout;
  logic [5:1] gpio, gpio_drive;
  logic [3:0] unused_low_bits;

  ifp_power_on_reset u_reset (
      .clk_i      (sys_clk_i),
      .release_i  (ready_i && reset_bar_i),
      .reset_bar_o(reset_bar)
  );

  ifp_uart_bridge #(
      .ClockHz(SysClockHz)
  ) u_bridge (
      .clk_i         (sys_clk_i),
      .async_rst_ni  (reset_bar),
      .rx_i          (uart_rx_i),
      .tx_o          (uart_tx_o),
      .pin_scl_i     (sclk_i),
      .pin_sda_i     (sdata_io),
      .pin_sda_low_o (pin_sda_low),
      .chip_scl_o    (scl),
      .chip_sda_o    (sda),
      .chip_sda_low_i(sda_low)
  );

  logic [9:0] unused_dac, mipi;
  logic [15:0] mipi_bytes;

  ifp_top #(
      .Chip         (chip_e'(ChipId)),
      .SysClockHz   (SysClockHz),
      .FirmwareFile (FirmwareFile),
      .ExtensionFile(ExtensionFile)
  ) u_top (
      .core_clk_i,
      .sys_clk_i,
      .extclk_i,
      .reset_bar_i    (reset_bar),
      .drive_o        (drive),
      .sclk_i         (scl),
      .sdata_i        (sda),
      .sdata_low_o    (sda_low),
      .saddr_i,
      .pixclk_out_o   (pixclk),
      .fv_out_o       (frame_valid),
      .lv_out_o       (line_valid),
      .dout_o         (dout),
      .ext_clk_out_o,
      .reset_bar_out_o,
      .m_sclk_o       (sensor_scl),
      .m_sdata_i      (m_sdata_io),
      .m_sdata_low_o  (sensor_sda_low),
      .pixclk_in_i,
      .fv_in_i,
      .lv_in_i,
      .din_i,
      .spi_sdi_i,
      .spi_sclk_o     (spi_sclk),
      .spi_sdo_o      (spi_sdo),
      .spi_cs_bar_o   (spi_cs_bar),
      .standby_i,
      .frame_sync_i,
      .trigger_out_o  (trigger),
      .trst_bar_i     (1'b0),
      .dac_o          (unused_dac),
      .mipi_lp_o      (mipi[5:0]),
      .mipi_hs_o      (mipi[8:6]),
      .mipi_toggles_o (mipi[9]),
      .mipi_bytes_o   (mipi_bytes),
      .gpio_i         (gpio_io),
      .gpio_o         (gpio),
      .gpio_drive_o   (gpio_drive),
      .trigger_drive_o(trigger_drive),
      .status_o,
      .low_bits_o     (unused_low_bits)
  );

  logic has_lanes;
  assign has_lanes = ChipId == int'(As0260) && drive;

  assign pixclk_out_o = drive ? pixclk || mipi[8] && !core_clk_i : 1'bz;
  assign fv_out_o = drive ? frame_valid : 1'bz;
  assign lv_out_o = drive ? line_valid : 1'bz;
  assign dout_o = drive ? dout | mipi_bytes : 'z;
  assign mipi_o = has_lanes ? mipi : 'z;
  assign spi_sclk_o = drive ? spi_sclk : 1'bz;
  assign spi_sdo_o = drive ? spi_sdo : 1'bz;
  assign spi_cs_bar_o = drive ? spi_cs_bar : 1'bz;
  assign trigger_out_o = trigger_drive ? trigger : 1'bz;
  assign sdata_io = drive && pin_sda_low ? 1'b0 : 1'bz;
  assign m_sclk_io = drive && !sensor_scl ? 1'b0 : 1'bz;
  assign m_sdata_io = drive && sensor_sda_low ? 1'b0 : 1'bz;

  for (genvar pin = 1; pin <= 5; pin++) begin : gen_gpio
    assign gpio_io[pin] = gpio_drive[pin] ? gpio[pin] : 1'bz;
  end
endmodule
