// A fixed number of words on consecutive clocks: the settings, or a frame's statistics.

module ifp_burst_check #(
    parameter int Words = 4
) (
    input logic clk_i,
    input logic rst_i,
    input logic valid_i,
    input logic first_i,
    input logic last_i
);
  int words_q;

  always_ff @(posedge clk_i) begin
    if (rst_i) begin
      words_q <= 0;
    end else if (!valid_i) begin
      BurstsHaveNoGaps_A : assert (words_q == 0);
    end else begin
      BurstsHaveTheirLength_A :
      assert (first_i == (words_q == 0) && last_i == (words_q == Words - 1));
      BurstEnded_C : cover (last_i);
      words_q <= last_i ? 0 : words_q + 1;
    end
  end
endmodule
