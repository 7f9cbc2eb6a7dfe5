// One colour difference on its carrier: scaled, gated with the burst, low-passed and modulated.
//
// The input stands for four steps, and a mean over eight makes that a filter 3 dB down at 1.4 MHz.
//
// Formats:  10-bit Cb or Cr in; DAC codes with 14 fraction bits out.
// Latency:  4 steps, and the filter's 3.
module ifp_composite_chroma (
    input logic clk_i,
    input logic step_i,
    input logic running_i,

    input logic        [ 9:0] chroma_i,
    input logic        [ 9:0] gain_i,        // U0.10
    input logic               in_picture_i,  // these four come one step later
    input logic               in_burst_i,
    input logic signed [11:0] burst_i,       // in quarters of a code
    input logic               negates_i,
    input logic signed [10:0] carrier_i,     // S1.9, three steps later

    output logic signed [24:0] signal_o
);
  logic signed [19:0] scaled_q;
  logic signed [11:0] rounded, gated;
  logic signed [11:0] history_q[9];
  logic signed [12:0] change;
  logic signed [14:0] sum_q;

  assign rounded = 12'((scaled_q + 20'sd128) >>> 8);
  assign gated   = in_picture_i ? rounded : in_burst_i ? burst_i : '0;
  assign change  = 13'(history_q[0]) - 13'(history_q[8]);

  always_ff @(posedge clk_i) begin
    if (step_i) begin
      scaled_q <= 20'($signed({!chroma_i[9], chroma_i[8:0]})) * 20'($signed({1'b0, gain_i}));
      history_q[0] <= negates_i ? -gated : gated;
      for (int n = 1; n < 9; n++) history_q[n] <= history_q[n-1];
      sum_q <= running_i ? sum_q + 15'(change) : '0;
      signal_o <= 25'(sum_q) * 25'(carrier_i);
    end
  end
endmodule
