// Stands in for the Artix-7's clock manager, in simulation and lint. The bench drives its outputs.

// verilog_lint: waive-start parameter-name-style
// verilog_lint: waive-start explicit-parameter-storage-type
// verilator lint_off UNUSED
// verilator lint_off UNDRIVEN
module MMCME2_BASE #(
    parameter real CLKIN1_PERIOD = 0,
    CLKFBOUT_MULT_F = 0,
    CLKOUT0_DIVIDE_F = 0,
    parameter DIVCLK_DIVIDE = 1,
    CLKOUT1_DIVIDE = 1,
    CLKOUT2_DIVIDE = 1
) (
    input  logic CLKIN1,
    CLKFBIN,
    RST,
    PWRDWN,
    output logic CLKFBOUT,
    CLKOUT0,
    CLKOUT1,
    CLKOUT2,
    LOCKED
);
endmodule
