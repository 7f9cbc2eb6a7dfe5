// Holds a proof in reset for its first edges of one clock. Every other register starts at any value.

module ifp_proof_reset #(
    parameter int Clocks = 2
) (
    input  logic clk_i,
    input  logic hold_i,  // keeps the count from starting
    output logic rst_o
);
  logic [Clocks-1:0] held_q;

  initial held_q = '1;
  always @(posedge clk_i) if (!hold_i) held_q <= held_q << 1;
  assign rst_o = held_q[Clocks-1];

  always_comb begin
    CountsInOrder_I : assert ((Clocks'(held_q << 1) & ~held_q) == '0 && (!hold_i || held_q == '1));
  end
endmodule
