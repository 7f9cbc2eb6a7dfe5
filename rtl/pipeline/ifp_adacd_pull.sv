// A neighbour's pull on the centre pixel: their difference, or 0 if that is beyond the reach.
//
// Latency: 3 clocks; valid_i[n] says that the pixels are n clocks in. reach_i comes 1 clock in.

module ifp_adacd_pull
  import ifp_pkg::*;
(
    input  logic               clk_i,
    input  logic        [ 2:0] valid_i,
    input  raw_t               centre_i,
    input  raw_t               neighbour_i,
    input  logic        [15:0] reach_i,
    input  logic               enable_i,     // comes 2 clocks in
    output logic signed [16:0] pull_o
);
  logic signed [20:0] difference_q;
  logic signed [16:0] narrowed_q;
  logic near_d, near_q;

  ifp_adacd_within #(
      .Width     (21),
      .LimitWidth(16)
  ) u_near (
      .value_i (difference_q),
      .limit_i (reach_i),
      .within_o(near_d)
  );

  always_ff @(posedge clk_i) begin
    if (valid_i[0]) difference_q <= 21'(neighbour_i) - 21'(centre_i);
    if (valid_i[1]) {near_q, narrowed_q} <= {near_d, 17'(difference_q)};
    if (valid_i[2]) pull_o <= near_q && enable_i ? narrowed_q : '0;
  end
endmodule
