// Stands in for the Artix-7's clock buffer, in simulation and lint.

module BUFG (
    input  logic I,
    output logic O
);
  assign O = I;
endmodule
