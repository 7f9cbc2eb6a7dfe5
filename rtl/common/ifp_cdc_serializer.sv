// Sends a word of each lane, low bit first, as five pairs on a clock that is exactly five times faster.
//
// The clocks must come from one PLL. After a reset the fast side finds the slow one's edge once, and
// from then on takes each word well inside the time for which it stands still.

module ifp_cdc_serializer #(
    parameter int Lanes = 4
) (
    input  logic                  clk_i,
    input  logic                  rst_i,
    input  logic [Lanes-1:0][9:0] words_i,     // straight from registers
    input  logic                  fast_clk_i,
    output logic [Lanes-1:0][1:0] pairs_o
);
  logic running_q, running;

  always_ff @(posedge clk_i) running_q <= !rst_i;

  ifp_cdc_level u_running (
      .clk_i  (fast_clk_i),
      .level_i(running_q),
      .level_o(running)
  );

  // Each lane counts for itself, so that its wires stay short. Its first load is eight or nine fast
  // clocks after the slow edge: three or four into a word.
  for (genvar lane = 0; lane < Lanes; lane++) begin : gen_lane
    logic lane_running_q, was_running_q;
    logic [4:0] turn_q;
    logic [9:0] bits_q;

    (* keep *) always_ff @(posedge fast_clk_i) lane_running_q <= running;

    always_ff @(posedge fast_clk_i) begin
      turn_q <= {turn_q[3:0], lane_running_q && (turn_q[4] || !was_running_q)};
      was_running_q <= lane_running_q;
      bits_q <= {words_i[lane][9:8], turn_q[3] ? words_i[lane][7:0] : bits_q[9:2]};
      pairs_o[lane] <= bits_q[1:0];
    end
  end
endmodule
