// An ECP5's PLL, with its first output spent on feedback.
//
// VCO = input / InputDivider x FeedbackDivider x LoopDivider.

module ifp_ecp5_pll #(
    parameter int InputDivider    = 1,
    parameter int FeedbackDivider = 1,
    parameter int LoopDivider     = 27,
    parameter int FirstDivider    = 25,
    parameter int SecondDivider   = 15
) (
    input  logic clk_i,
    input  logic rst_i,
    output logic first_clk_o,
    output logic second_clk_o,
    output logic locked_o
);
  logic feedback;

  (* ICP_CURRENT = "12", LPF_RESISTOR = "8", MFG_ENABLE_FILTEROPAMP = "1", MFG_GMCREF_SEL = "2" *)
  EHXPLLL #(
      .CLKI_DIV     (InputDivider),
      .CLKFB_DIV    (FeedbackDivider),
      .FEEDBK_PATH  ("CLKOP"),
      .PLLRST_ENA   ("ENABLED"),
      .CLKOP_ENABLE ("ENABLED"),
      .CLKOP_DIV    (LoopDivider),
      .CLKOP_CPHASE (LoopDivider - 1),
      .CLKOS_ENABLE ("ENABLED"),
      .CLKOS_DIV    (FirstDivider),
      .CLKOS_CPHASE (FirstDivider - 1),
      .CLKOS2_ENABLE("ENABLED"),
      .CLKOS2_DIV   (SecondDivider),
      .CLKOS2_CPHASE(SecondDivider - 1)
  ) u_pll (
      .CLKI  (clk_i),
      .CLKFB (feedback),
      .RST   (rst_i),
      .STDBY (1'b0),
      .CLKOP (feedback),
      .CLKOS (first_clk_o),
      .CLKOS2(second_clk_o),
      .LOCK  (locked_o)
  );
endmodule
