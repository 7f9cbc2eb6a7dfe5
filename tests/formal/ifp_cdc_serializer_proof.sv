// The serialiser, with a clock that is exactly five times faster: once it has started, every word leaves
// whole, low pair first, and a fixed time later.

module ifp_cdc_serializer_proof (
    input logic       fast_clk_i,
    input logic [9:0] word_i
);
  logic [4:0] phase_q;  // one-hot; the slow clock rises with bit 0
  logic slow_clk, rst, starting;
  logic [9:0] word_q, expected_q;
  logic [1:0] pair;

  initial phase_q = 5'b00010;
  always @(posedge fast_clk_i) phase_q <= {phase_q[3:0], phase_q[4]};
  assign slow_clk = phase_q[0];

  ifp_proof_reset #(
      .Clocks(3)
  ) u_reset (
      .clk_i (slow_clk),
      .hold_i(1'b0),
      .rst_o (rst)
  );

  ifp_proof_reset #(
      .Clocks(3)
  ) u_start (
      .clk_i (slow_clk),
      .hold_i(rst),
      .rst_o (starting)
  );

  ifp_cdc_serializer #(
      .Lanes(1)
  ) u_dut (
      .clk_i  (slow_clk),
      .rst_i  (rst),
      .words_i(word_q),
      .fast_clk_i,
      .pairs_o(pair)
  );

  always_ff @(posedge slow_clk) word_q <= word_i;
  always_ff @(posedge fast_clk_i) expected_q <= phase_q[3] ? word_q : expected_q >> 2;

  always_comb begin
    if (!starting) begin
      SendsEachPairInTurn_A : assert (pair == expected_q[1:0]);
      SendsOnes_C : cover (pair == '1);
    end
  end
endmodule
