// For a block that has no way to say that it is busy.

module ifp_spacing_check #(
    parameter int Clocks = 4  // from one request to the next, at the least
) (
    input logic clk_i,
    input logic request_i
);
  // verilator lint_off PROCASSINIT
  int left_q = 0;
  // verilator lint_on PROCASSINIT

  always_ff @(posedge clk_i) begin
    if (left_q != 0) left_q <= left_q - 1;
    if (request_i) begin
      RequestsKeepTheirDistance_A : assert (left_q == 0);
      Requested_C : cover (left_q == 0);
      left_q <= Clocks - 1;
    end
  end
endmodule
