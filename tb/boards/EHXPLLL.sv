// Stands in for the ECP5's PLL, in simulation and lint. The bench drives its outputs.

// verilog_lint: waive-start parameter-name-style
// verilog_lint: waive-start explicit-parameter-storage-type
// verilator lint_off UNUSED
// verilator lint_off UNDRIVEN
module EHXPLLL #(
    parameter CLKI_DIV = 1,
    CLKFB_DIV = 1,
    FEEDBK_PATH = "",
    PLLRST_ENA = "",
    parameter CLKOP_ENABLE = "",
    CLKOP_DIV = 1,
    CLKOP_CPHASE = 0,
    parameter CLKOS_ENABLE = "",
    CLKOS_DIV = 1,
    CLKOS_CPHASE = 0,
    parameter CLKOS2_ENABLE = "",
    CLKOS2_DIV = 1,
    CLKOS2_CPHASE = 0
) (
    input  logic CLKI,
    CLKFB,
    RST,
    STDBY,
    output logic CLKOP,
    CLKOS,
    CLKOS2,
    LOCK
);
endmodule
