// Counts what enters and leaves a queue, without regard to the queue's own pointers and flags.

module ifp_fifo_check #(
    parameter int Depth = 2
) (
    input logic push_clk_i,
    input logic push_rst_i,
    input logic push_i,
    input logic pop_clk_i,
    input logic pop_rst_i,
    input logic pop_i
);
  int pushes_q, pops_q;

  always_ff @(posedge push_clk_i) begin
    if (push_rst_i) begin
      pushes_q <= 0;
    end else if (push_i) begin
      FifosDoNotOverflow_A : assert (pop_rst_i || pushes_q - pops_q < Depth);
      pushes_q <= pushes_q + 1;
    end
  end

  always_ff @(posedge pop_clk_i) begin
    if (pop_rst_i) begin
      pops_q <= 0;
    end else if (pop_i) begin
      FifosDoNotUnderflow_A : assert (push_rst_i || pushes_q != pops_q);
      Popped_C : cover (pushes_q != pops_q);
      pops_q <= pops_q + 1;
    end
  end
endmodule
