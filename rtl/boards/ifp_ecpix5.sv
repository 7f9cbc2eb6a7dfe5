// The ECPIX-5: every digital pin of the real part on the Pmods, but EXTCLK, which the board makes.

module ifp_ecpix5 #(
    parameter int ChipId = 'h0160,
    // verilog_lint: waive explicit-parameter-storage-type
    parameter FirmwareFile = "build/firmware.hex",
    // verilog_lint: waive explicit-parameter-storage-type
    parameter ExtensionFile = ""
) (
    input  logic       clk_i,
    input  logic       reset_button_ni,
    output logic [3:0] led_no,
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
    output wire [ 9:0] mipi_o,        // ifp_replacement tells of it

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
  logic extclk, sys_clk, core_clk, unused_fast_clk, locked;
  logic [3:0] status;

  assign led_no = ~status;

  ifp_ecp5_clocks #(
      .BoardMhz(100),
      .FastCore(ChipId == int'(ifp_pkg::As0260))
  ) u_clocks (
      .clk_i,
      .extclk_o  (extclk),
      .sys_clk_o (sys_clk),
      .core_clk_o(core_clk),
      .fast_clk_o(unused_fast_clk),
      .locked_o  (locked)
  );

  ifp_replacement #(
      .ChipId       (ChipId),
      .FirmwareFile (FirmwareFile),
      .ExtensionFile(ExtensionFile)
  ) u_chip (
      .*,
      .extclk_i  (extclk),
      .sys_clk_i (sys_clk),
      .core_clk_i(core_clk),
      .ready_i   (locked && reset_button_ni),
      .status_o  (status)
  );
endmodule
