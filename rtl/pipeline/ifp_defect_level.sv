// A cheap logarithm for defect detection: stops, U5.4, linear within each stop.
//
// Output:   0 for a marked pixel (value 0); otherwise 16 and up, from max(value + offset, 1).
// Latency:  3 clocks; valid_i[n] says that the value is n clocks in.

module ifp_defect_level
  import ifp_pkg::*;
(
    input  logic               clk_i,
    input  logic        [ 2:0] valid_i,
    input  logic signed [12:0] offset_i,
    input  raw_t               value_i,
    output logic        [ 8:0] level_o
);
  logic signed [21:0] lifted_q;
  logic [1:0] marked_q;
  logic negative_q;

  // The leading one is found in two steps: first its nibble, then its bit.
  logic [23:0] nibbles;
  logic [2:0] nibble_d, nibble_q;
  logic [7:0] window_d, window_q;
  logic [8:0] level_d;

  always_comb begin
    nibbles  = 24'(lifted_q[20:0]);
    nibble_d = '0;
    window_d = {nibbles[3:0], 4'd0};
    for (int n = 1; n < 6; n++) begin
      if (nibbles[4*n+:4] != '0) {nibble_d, window_d} = {3'(n), nibbles[4*n-4+:8]};
    end

    level_d = 9'd16;
    for (int n = 0; n < 4; n++) begin
      if (window_q[4+n] && !negative_q) level_d = {{nibble_q, 2'(n)} + 5'd1, window_q[n+:4]};
    end
  end

  always_ff @(posedge clk_i) begin
    if (valid_i[0]) begin
      lifted_q    <= signed'(22'(value_i)) + 22'(offset_i);
      marked_q[0] <= value_i == '0;
    end
    if (valid_i[1]) begin
      nibble_q    <= nibble_d;
      window_q    <= window_d;
      negative_q  <= lifted_q < 0;
      marked_q[1] <= marked_q[0];
    end
    if (valid_i[2]) level_o <= marked_q[1] ? '0 : level_d;
  end
endmodule
