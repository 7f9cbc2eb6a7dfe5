// The chip's clocks on an ECP5. One PLL cannot make 74.25 MHz from a board's clock, but two in series
// can, and give the sensor's 27 MHz on the way.

module ifp_ecp5_clocks #(
    parameter int BoardMhz = 25,   // a multiple of 25
    parameter bit FastCore = 1'b0  // the AS0260's 96 MHz, from a board's 100
) (
    input  logic clk_i,
    output logic extclk_o,    // 27 MHz
    output logic sys_clk_o,   // 45 MHz
    output logic core_clk_o,  // 74.25 MHz, or 96
    output logic fast_clk_o,  // 371.25 MHz, with the former
    output logic locked_o
);
  logic first_locked;

  // 675 MHz.
  ifp_ecp5_pll #(
      .InputDivider   (BoardMhz / 25),
      .FeedbackDivider(1),
      .LoopDivider    (27),
      .FirstDivider   (25),
      .SecondDivider  (15)
  ) u_first (
      .clk_i,
      .rst_i       (1'b0),
      .first_clk_o (extclk_o),
      .second_clk_o(sys_clk_o),
      .locked_o    (first_locked)
  );

  // 742.5 MHz, or 672.
  ifp_ecp5_pll #(
      .InputDivider   (FastCore ? BoardMhz / 4 : 2),
      .FeedbackDivider(FastCore ? 24 : 11),
      .LoopDivider    (FastCore ? 7 : 5),
      .FirstDivider   (FastCore ? 7 : 10),
      .SecondDivider  (2)
  ) u_second (
      .clk_i       (FastCore ? clk_i : extclk_o),
      .rst_i       (!first_locked),
      .first_clk_o (core_clk_o),
      .second_clk_o(fast_clk_o),
      .locked_o
  );
endmodule
