// Stands in for the gate on the ECP5's edge clock.

module ECLKSYNCB (
    input  logic ECLKI,
    input  logic STOP,
    output logic ECLKO
);
  assign ECLKO = ECLKI && !STOP;
endmodule
