// The Arty A7-100T: every digital pin of the real part on the Pmods and the shield, but EXTCLK.

module ifp_arty_a7 #(
    parameter int ChipId = 'h0160,
    // verilog_lint: waive explicit-parameter-storage-type
    parameter FirmwareFile = "build/firmware.hex",
    // verilog_lint: waive explicit-parameter-storage-type
    parameter ExtensionFile = ""
) (
    input  logic       clk_i,
    input  logic       reset_button_ni,
    output logic [3:0] led_o,
    input  logic       uart_rx_i,
    output logic       uart_tx_o,

    input logic       reset_bar_i,
    input logic       standby_i,
    input logic       frame_sync_i,
    input logic       saddr_i,
    input logic       sclk_i,
    inout wire        sdata_io,
    inout wire  [5:1] gpio_io,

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
  logic extclk, core_clk, sys_clk, locked;

  ifp_artix_clocks u_clocks (
      .clk_i,
      .extclk_o  (extclk),
      .core_clk_o(core_clk),
      .sys_clk_o (sys_clk),
      .locked_o  (locked)
  );

  wire [9:0] unused_mipi;

  ifp_replacement #(
      .SysClockHz   (46_406_250),
      .ChipId       (ChipId),
      .FirmwareFile (FirmwareFile),
      .ExtensionFile(ExtensionFile)
  ) u_chip (
      .*,
      .mipi_o(unused_mipi),
      .extclk_i  (extclk),
      .core_clk_i(core_clk),
      .sys_clk_i (sys_clk),
      .ready_i   (locked && reset_button_ni),
      .status_o  (led_o)
  );
endmodule
