// What one line of 9 Bayer samples says about the green of the red or blue pixel in its middle.
//
// The detail is (-1 4 -8 -4 18 -4 -8 4 -1) / 32, which follows from the Hamilton-Adams colour
// difference averaged over 5 pixels. The mismatch is the size of (-1 2 -1 0 1 -2 1): how far that
// difference changes from one side to the other. It is judged against the level: green's
// brightness, or less where green is even, so that an edge in red or blue alone is not copied.
//
// Rounding: to nearest, halves up.
// Latency:  3 clocks; valid_i[n] says that the taps are n clocks in.

module ifp_demosaic_guess
  import ifp_pkg::*;
(
    input  logic               clk_i,
    input  logic        [ 2:0] valid_i,
    input  tone_t              taps_i    [9],
    output logic        [12:0] mean_o,         // U12.1, of the two nearest greens
    output logic signed [13:0] detail_o,       // S12.1
    output logic        [13:0] mismatch_o,
    output tone_t              level_o
);
  // Lets faint texture keep its detail.
  localparam logic [12:0] ContrastFloor = 13'd64;

  for (genvar n = 1; n <= 4; n++) begin : gen_sum
    logic [12:0] sum_q;
    always_ff @(posedge clk_i) if (valid_i[0]) sum_q <= 13'(taps_i[4+n]) + 13'(taps_i[4-n]);
  end

  for (genvar n = 1; n <= 3; n++) begin : gen_slope
    logic signed [12:0] slope_q;
    always_ff @(posedge clk_i) if (valid_i[0]) slope_q <= 13'(taps_i[4+n]) - 13'(taps_i[4-n]);
  end

  logic [15:0] centre9_q;
  logic [12:0] mean_q, contrast_q;
  logic signed [17:0] ends_q;
  logic signed [15:0] flanks_q;
  logic signed [14:0] change_q;
  logic signed [12:0] green_slope;

  assign green_slope = gen_slope[1].slope_q;

  always_ff @(posedge clk_i) begin
    // The 4 becomes the half that rounds the detail.
    if (valid_i[0]) centre9_q <= 16'({taps_i[4], 3'd4}) + 16'(taps_i[4]);
    if (valid_i[1]) begin
      mean_q <= gen_sum[1].sum_q;
      contrast_q <= (green_slope < 0 ? -green_slope : green_slope) + ContrastFloor;
      ends_q <= 18'({centre9_q, 1'b0}) - 18'(gen_sum[4].sum_q);
      flanks_q <= 16'(gen_sum[1].sum_q) + 16'({gen_sum[2].sum_q, 1'b0}) - 16'(gen_sum[3].sum_q);
      change_q <= 15'(green_slope) - (15'(gen_slope[2].slope_q) <<< 1) + 15'(gen_slope[3].slope_q);
    end
    if (valid_i[2]) begin
      mean_o     <= mean_q;
      detail_o   <= 14'((ends_q - {flanks_q, 2'd0}) >> 4);
      mismatch_o <= 14'(change_q < 0 ? -change_q : change_q);
      level_o    <= contrast_q <= 13'(mean_q[12:3]) ? 12'({contrast_q, 2'd0}) : mean_q[12:1];
    end
  end
endmodule
