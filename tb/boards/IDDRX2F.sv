// Stands in for the ECP5's input gearbox: a bit on each edge of ECLK, and four for each SCLK, Q0 first.

// verilator lint_off UNUSED
module IDDRX2F (
    input  logic D,
    input  logic ECLK,
    input  logic SCLK,
    input  logic RST,
    input  logic ALIGNWD,
    output logic Q0,
    output logic Q1,
    output logic Q2,
    output logic Q3
);
  logic rising_q;
  logic [3:0] bits_q;

  always_ff @(posedge ECLK) rising_q <= D;
  always_ff @(negedge ECLK) bits_q <= {D, rising_q, bits_q[3:2]};
  always_ff @(posedge SCLK) {Q3, Q2, Q1, Q0} <= bits_q;
endmodule
