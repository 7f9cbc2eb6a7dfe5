// Stands in for the ECP5's fixed input delay.

// verilog_lint: waive-start parameter-name-style
// verilog_lint: waive-start explicit-parameter-storage-type
// verilator lint_off UNUSED
module DELAYG #(
    parameter DEL_MODE = ""
) (
    input  logic A,
    output logic Z
);
  assign Z = A;
endmodule
