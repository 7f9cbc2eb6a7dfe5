// The chip's clocks on an Artix-7, from 100 MHz by way of 742.5.

module ifp_artix_clocks (
    input  logic clk_i,
    output logic extclk_o,    // 27 MHz
    output logic core_clk_o,  // 74.25 MHz
    output logic sys_clk_o,   // 46.40625 MHz
    output logic locked_o
);
  logic feedback;
  logic [2:0] made, clocks;

  assign {sys_clk_o, core_clk_o, extclk_o} = clocks;

  MMCME2_BASE #(
      .CLKIN1_PERIOD   (10.0),
      .DIVCLK_DIVIDE   (5),
      .CLKFBOUT_MULT_F (37.125),
      .CLKOUT0_DIVIDE_F(27.5),
      .CLKOUT1_DIVIDE  (10),
      .CLKOUT2_DIVIDE  (16)
  ) u_mmcm (
      .CLKIN1  (clk_i),
      .CLKFBIN (feedback),
      .RST     (1'b0),
      .PWRDWN  (1'b0),
      .CLKFBOUT(feedback),
      .CLKOUT0 (made[0]),
      .CLKOUT1 (made[1]),
      .CLKOUT2 (made[2]),
      .LOCKED  (locked_o)
  );

  for (genvar n = 0; n < 3; n++) begin : gen_buffer
    BUFG u_buffer (
        .I(made[n]),
        .O(clocks[n])
    );
  end
endmodule
