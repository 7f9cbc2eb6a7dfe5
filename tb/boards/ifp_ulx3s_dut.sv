// The ULX3S's top level for simulation: the bench makes the PLLs' clocks, and the sensor's bus has
// its pull-ups.

module ifp_ulx3s_dut (
    input logic extclk_i,
    input logic sys_clk_i,
    input logic core_clk_i,
    input logic fast_clk_i,
    input logic locked_i,

    input  logic        reset_button_i,
    input  logic        uart_rx_i,
    output logic        uart_tx_o,
    output logic [ 3:0] led_o,
    output logic [ 3:0] gpdi_o,
    output logic        ext_clk_out_o,
    output logic        reset_bar_out_o,
    output logic        trigger_out_o,
    output logic        m_sclk_o,
    output logic        m_sdata_o,
    input  logic        m_sdata_low_i,
    input  logic        pixclk_in_i,
    input  logic        fv_in_i,
    input  logic        lv_in_i,
    input  logic [11:0] din_i
);
  tri1 m_sclk_io, m_sdata_io;
  wire [17:0] unused_pins;
  assign m_sdata_io = m_sdata_low_i ? 1'b0 : 1'bz;
  assign {m_sclk_o, m_sdata_o} = {m_sclk_io, m_sdata_io};

  ifp_ulx3s #(
      .FirmwareFile("")
  ) u_board (
      .*,
      .clk_i(1'b0),
      .hispi_clk_i(1'b0),
      .hispi_lanes_i('0),
      .frame_sync_i(1'b0),
      .spi_sdi_i(1'b0),
      .spi_o(unused_pins[2:0]),
      .dac_clk_o(unused_pins[3]),
      .dac_o(unused_pins[13:4]),
      .jack_o(unused_pins[17:14])
  );

  assign u_board.u_clocks.u_first.u_pll.CLKOS   = extclk_i;
  assign u_board.u_clocks.u_first.u_pll.CLKOS2  = sys_clk_i;
  assign u_board.u_clocks.u_second.u_pll.CLKOS  = core_clk_i;
  assign u_board.u_clocks.u_second.u_pll.CLKOS2 = fast_clk_i;
  assign u_board.u_clocks.u_second.u_pll.LOCK   = locked_i;

  import "DPI-C" function int ifp_firmware_word(
    input int chip,
    input int index
  );
  initial begin
    foreach (u_board.u_top.u_control.u_program.memory[n])
    u_board.u_top.u_control.u_program.memory[n] = ifp_firmware_word(int'(ifp_pkg::Ap0101), n);
  end
endmodule
