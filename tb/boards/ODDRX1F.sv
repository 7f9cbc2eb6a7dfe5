// Stands in for the ECP5's double-rate output register: D0 while the clock is high, and then D1.

module ODDRX1F (
    input  logic SCLK,
    input  logic RST,
    input  logic D0,
    input  logic D1,
    output logic Q
);
  logic first_q, second_q;

  always_ff @(posedge SCLK) {first_q, second_q} <= RST ? '0 : {D0, D1};

  assign Q = SCLK ? first_q : second_q;
endmodule
