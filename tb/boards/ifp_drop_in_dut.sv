// The ECPIX-5 or the Arty A7 for simulation: the bench makes the PLLs' clocks, the two-way pins have
// pull-ups, and a floating output shows.

module ifp_drop_in_dut #(
    parameter bit Arty = 1'b0,
    parameter int Id   = 32'h0160  // of the ECPIX-5's chip
) (
    input logic extclk_i,
    input logic sys_clk_i,
    input logic core_clk_i,
    input logic locked_i,

    input  logic       reset_button_ni,
    output logic [3:0] lit_o,
    input  logic       uart_rx_i,
    output logic       uart_tx_o,

    input  logic        reset_bar_i,
    input  logic        standby_i,
    input  logic        frame_sync_i,
    input  logic        saddr_i,
    input  logic        sclk_i,
    input  logic        sdata_low_i,
    output logic        sdata_o,
    input  logic [ 5:1] gpio_low_i,
    output logic [ 5:1] gpio_o,
    output logic [18:0] video_o,       // PIXCLK_OUT, FV_OUT, LV_OUT, DOUT
    output logic [ 2:0] spi_o,         // SPI_CS_BAR, SPI_SCLK, SPI_SDO
    output logic [ 9:0] lanes_o,
    input  logic        spi_sdi_i,
    output logic [ 7:0] floating_o,    // those seven, and TRIGGER_OUT

    output logic        ext_clk_out_o,
    output logic        reset_bar_out_o,
    output logic        trigger_o,
    output logic        m_sclk_o,
    output logic        m_sdata_o,
    input  logic        m_sdata_low_i,
    input  logic        pixclk_in_i,
    input  logic        fv_in_i,
    input  logic        lv_in_i,
    input  logic [11:0] din_i
);
  tri1 sdata_io, m_sclk_io, m_sdata_io;
  tri1 [5:1] gpio_io;
  wire pixclk_out_o, fv_out_o, lv_out_o, spi_cs_bar_o, spi_sclk_o, spi_sdo_o, trigger_out_o;
  wire [15:0] dout_o;

  assign sdata_io   = sdata_low_i ? 1'b0 : 1'bz;
  assign m_sdata_io = m_sdata_low_i ? 1'b0 : 1'bz;
  for (genvar pin = 1; pin <= 5; pin++) begin : gen_gpio
    assign gpio_io[pin] = gpio_low_i[pin] ? 1'b0 : 1'bz;
  end

  assign {sdata_o, m_sclk_o, m_sdata_o, gpio_o} = {sdata_io, m_sclk_io, m_sdata_io, gpio_io};
  assign video_o = {pixclk_out_o, fv_out_o, lv_out_o, dout_o};
  assign {spi_o, trigger_o} = {spi_cs_bar_o, spi_sclk_o, spi_sdo_o, trigger_out_o};
  assign floating_o = {
    pixclk_out_o === 1'bz,
    fv_out_o === 1'bz,
    lv_out_o === 1'bz,
    dout_o === 16'hzzzz,
    spi_cs_bar_o === 1'bz,
    spi_sclk_o === 1'bz,
    spi_sdo_o === 1'bz,
    trigger_out_o === 1'bz
  };

  if (Arty) begin : gen_board
    ifp_arty_a7 #(
        .FirmwareFile("")
    ) u_board (
        .*,
        .clk_i(1'b0),
        .led_o(lit_o)
    );

    assign lanes_o = '0;
    assign u_board.u_clocks.u_mmcm.CLKOUT0 = extclk_i;
    assign u_board.u_clocks.u_mmcm.CLKOUT1 = core_clk_i;
    assign u_board.u_clocks.u_mmcm.CLKOUT2 = sys_clk_i;
    assign u_board.u_clocks.u_mmcm.LOCKED = locked_i;
  end else begin : gen_board
    logic [3:0] led_no;
    wire  [9:0] mipi_o;
    assign lanes_o = mipi_o;
    assign lit_o   = ~led_no;

    ifp_ecpix5 #(
        .ChipId(Id),
        .FirmwareFile("")
    ) u_board (
        .*,
        .clk_i(1'b0)
    );

    assign u_board.u_clocks.u_first.u_pll.CLKOS  = extclk_i;
    assign u_board.u_clocks.u_first.u_pll.CLKOS2 = sys_clk_i;
    assign u_board.u_clocks.u_second.u_pll.CLKOS = core_clk_i;
    assign u_board.u_clocks.u_second.u_pll.LOCK  = locked_i;
  end

  import "DPI-C" function int ifp_firmware_word(
    input int chip,
    input int index
  );
  initial begin
    foreach (gen_board.u_board.u_chip.u_top.u_control.u_program.memory[n])
    gen_board.u_board.u_chip.u_top.u_control.u_program.memory[n] = ifp_firmware_word(Id, n);
  end

  import "DPI-C" function int ifp_extension_word(
    input int chip,
    input int index
  );
  if (Id != int'(ifp_pkg::Ap0101)) begin : gen_extension
    // As the PLL first locks, so as to come after the ROM's own initial block.
    // verilator lint_off BLKSEQ
    always @(posedge locked_i) begin
      for (int n = 0; n < ifp_control_pkg::As0260RomBytes / 4; n++)
      gen_board.u_board.u_chip.u_top.u_control.gen_rom.u_extension.memory[n] =
          ifp_extension_word(Id, n);
    end
    // verilator lint_on BLKSEQ
  end
endmodule
