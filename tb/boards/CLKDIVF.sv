// Stands in for the ECP5's clock divider, which by default halves.

module CLKDIVF (
    input  logic CLKI,
    input  logic RST,
    input  logic ALIGNWD,
    output logic CDIVX
);
  always_ff @(posedge CLKI or posedge RST) begin
    if (RST) CDIVX <= 1'b0;
    else if (!ALIGNWD) CDIVX <= !CDIVX;
  end
endmodule
