// How fast the colour difference changes along one line of Bayer samples: the size of
// (1 -2 0 2 -1), summed over three places. It spans all 9 taps, so that no edge can reach the
// green filter unseen.
//
// Latency:  3 clocks; valid_i[n] says that the taps are n clocks in.

module ifp_demosaic_gradient
  import ifp_pkg::*;
(
    input  logic         clk_i,
    input  logic  [ 2:0] valid_i,
    input  tone_t        taps_i    [9],
    output logic  [15:0] gradient_o
);
  for (genvar n = 0; n < 3; n++) begin : gen_place
    logic signed [12:0] outer_q, inner_q;
    logic signed [14:0] change;
    logic [13:0] size_q;

    assign change = 15'(outer_q) - (15'(inner_q) <<< 1);

    always_ff @(posedge clk_i) begin
      if (valid_i[0]) begin
        outer_q <= 13'(taps_i[2*n]) - 13'(taps_i[2*n+4]);
        inner_q <= 13'(taps_i[2*n+1]) - 13'(taps_i[2*n+3]);
      end
      if (valid_i[1]) size_q <= (14'(change) ^ {14{change[14]}}) + 14'(change[14]);
    end
  end

  always_ff @(posedge clk_i) begin
    if (valid_i[2]) begin
      gradient_o <= 16'(gen_place[0].size_q) + 16'(gen_place[1].size_q) + 16'(gen_place[2].size_q);
    end
  end
endmodule
