// The ULX3S: a sensor on the headers, 720p60 DVI on the GPDI socket, and the host on the serial port.
// The AP0100 adds HiSPi, composite video and an SPI memory; otherwise those pins float.

module ifp_ulx3s
  import ifp_pkg::*;
#(
    parameter int ChipId = 'h0160,
    // verilog_lint: waive explicit-parameter-storage-type
    parameter FirmwareFile = "build/firmware.hex",
    // verilog_lint: waive explicit-parameter-storage-type
    parameter ExtensionFile = ""
) (
    input  logic       clk_i,
    input  logic       reset_button_i,
    input  logic       uart_rx_i,
    output logic       uart_tx_o,
    output logic [3:0] led_o,
    output logic [3:0] gpdi_o,

    output logic        ext_clk_out_o,
    output logic        reset_bar_out_o,
    output logic        trigger_out_o,
    inout  wire         m_sclk_io,
    inout  wire         m_sdata_io,
    input  logic        pixclk_in_i,
    input  logic        fv_in_i,
    input  logic        lv_in_i,
    input  logic [11:0] din_i,

    input  logic       hispi_clk_i,
    input  logic [1:0] hispi_lanes_i,
    input  logic       frame_sync_i,
    input  logic       spi_sdi_i,
    output wire  [2:0] spi_o,          // CS_BAR, SCLK and SDO
    output wire        dac_clk_o,      // rises in the middle of each code
    output wire  [9:0] dac_o,
    output wire  [3:0] jack_o          // the board's own resistor ladder
);
  localparam int SysClockHz = 45_000_000;

  logic extclk, sys_clk, core_clk, fast_clk, locked, reset_bar, core_rst;
  logic scl, sda, sda_low, sensor_scl, sensor_sda_low, frame_valid, line_valid;
  logic [15:0] dout;
  logic [3:0] low_bits;
  logic [5:1] unused_gpio;
  logic [3:0][1:0] pairs;
  logic [8:0] unused_pins;
  logic hispi_clk, hispi_valid, frame_sync, spi_sdi;
  logic [1:0][7:0] hispi_data;
  logic [2:0] spi;
  logic [9:0] dac;
  logic [25:0] unused_mipi;

  if (ChipId == int'(Ap0100)) begin : gen_ap0100
    // A sensor in reset sends no clock.
    ifp_ecp5_hispi u_deserializer (
        .rst_i     (!reset_bar_out_o),
        .link_clk_i(hispi_clk_i),
        .lanes_i   (hispi_lanes_i),
        .clk_o     (hispi_clk),
        .valid_o   (hispi_valid),
        .bits_o    (hispi_data)
    );
    assign {frame_sync, spi_sdi} = {frame_sync_i, spi_sdi_i};
    assign {spi_o, dac_clk_o, dac_o, jack_o} = {spi, !extclk, dac, dac[9:6]};
  end else begin : gen_ap0101
    assign {hispi_clk, hispi_valid, hispi_data, frame_sync, spi_sdi} = 20'd1;
    assign spi_o = 'z;
    assign dac_clk_o = 1'bz;
    assign dac_o = 'z;
    assign jack_o = 'z;

    logic unused_ap0100;
    assign unused_ap0100 = ^{hispi_clk_i, hispi_lanes_i, frame_sync_i, spi_sdi_i, spi, dac};
  end

  ifp_ecp5_clocks u_clocks (
      .clk_i,
      .extclk_o  (extclk),
      .sys_clk_o (sys_clk),
      .core_clk_o(core_clk),
      .fast_clk_o(fast_clk),
      .locked_o  (locked)
  );

  ifp_power_on_reset u_reset (
      .clk_i      (sys_clk),
      .release_i  (locked && !reset_button_i),
      .reset_bar_o(reset_bar)
  );

  ifp_uart_bridge #(
      .ClockHz(SysClockHz)
  ) u_bridge (
      .clk_i         (sys_clk),
      .async_rst_ni  (reset_bar),
      .rx_i          (uart_rx_i),
      .tx_o          (uart_tx_o),
      .pin_scl_i     (1'b1),
      .pin_sda_i     (1'b1),
      .pin_sda_low_o (unused_pins[0]),
      .chip_scl_o    (scl),
      .chip_sda_o    (sda),
      .chip_sda_low_i(sda_low)
  );

  assign m_sclk_io  = sensor_scl ? 1'bz : 1'b0;
  assign m_sdata_io = sensor_sda_low ? 1'b0 : 1'bz;

  ifp_top #(
      .Chip         (chip_e'(ChipId)),
      .SysClockHz   (SysClockHz),
      .FirmwareFile (FirmwareFile),
      .VideoOnExtclk(1'b0),
      .ExtensionFile(ExtensionFile)
  ) u_top (
      .core_clk_i     (core_clk),
      .sys_clk_i      (sys_clk),
      .extclk_i       (extclk),
      .reset_bar_i    (reset_bar),
      .drive_o        (unused_pins[1]),
      .sclk_i         (scl),
      .sdata_i        (sda),
      .sdata_low_o    (sda_low),
      .saddr_i        (1'b0),
      .pixclk_out_o   (unused_pins[2]),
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
      .spi_sdi_i      (spi_sdi),
      .spi_sclk_o     (spi[1]),
      .spi_sdo_o      (spi[0]),
      .spi_cs_bar_o   (spi[2]),
      .standby_i      (1'b0),
      .frame_sync_i   (frame_sync),
      .trigger_out_o,
      .trst_bar_i     (1'b0),
      .gpio_i         ('0),
      .gpio_o         (unused_gpio),
      .gpio_drive_o   (unused_pins[7:3]),
      .trigger_drive_o(unused_pins[8]),
      .status_o       (led_o),
      .low_bits_o     (low_bits),
      .hispi_clk_i    (hispi_clk),
      .hispi_valid_i  (hispi_valid),
      .hispi_data_i   (hispi_data),
      .dac_o          (dac),
      .mipi_lp_o      (unused_mipi[5:0]),
      .mipi_hs_o      (unused_mipi[8:6]),
      .mipi_toggles_o (unused_mipi[9]),
      .mipi_bytes_o   (unused_mipi[25:10])
  );

  ifp_cdc_reset u_core_reset (
      .clk_i       (core_clk),
      .async_rst_ni(reset_bar),
      .rst_o       (core_rst)
  );

  ifp_dvi u_dvi (
      .clk_i        (core_clk),
      .rst_i        (core_rst),
      .frame_valid_i(frame_valid),
      .line_valid_i (line_valid),
      .luma_i       ({dout[7:0], low_bits[1:0]}),
      .chroma_i     ({dout[15:8], low_bits[3:2]}),
      .fast_clk_i   (fast_clk),
      .pairs_o      (pairs)
  );

  for (genvar lane = 0; lane < 4; lane++) begin : gen_lane
    ODDRX1F u_pin (
        .SCLK(fast_clk),
        .RST (1'b0),
        .D0  (pairs[lane][0]),
        .D1  (pairs[lane][1]),
        .Q   (gpdi_o[lane])
    );
  end
endmodule
