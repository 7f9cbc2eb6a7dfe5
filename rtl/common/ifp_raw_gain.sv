// Multiplies linear light by a gain.
//
// Formats:  value U20.0; gain has GainBits bits, FractionBits of them after the point.
// Rounding: to nearest, halves up; saturates at 2^20 - 1.
// Latency:  4 clocks; valid_i[n] says that the inputs are n clocks in.

module ifp_raw_gain
  import ifp_pkg::*;
#(
    parameter int GainBits     = 16,  // at most 18, to fit two multipliers
    parameter int FractionBits = 10   // at most 10
) (
    input  logic                clk_i,
    input  logic [         3:0] valid_i,
    input  raw_t                value_i,
    input  logic [GainBits-1:0] gain_i,
    output raw_t                value_o
);
  localparam int ProductBits = 20 + GainBits;

  raw_t value_q;
  logic [GainBits-1:0] gain_q;
  logic [GainBits+9:0] low_q, high_q;
  logic [ProductBits-FractionBits-1:0] product_q;

  // The halves are multiplied apart, so that no adder follows a multiplier in the same clock.
  always_ff @(posedge clk_i) begin
    if (valid_i[0]) begin
      value_q <= value_i;
      gain_q  <= gain_i;
    end
    if (valid_i[1]) begin
      low_q  <= value_q[9:0] * gain_q;
      high_q <= value_q[19:10] * gain_q;
    end
    if (valid_i[2]) begin
      product_q <= $bits(product_q)
          '(({high_q, 10'(1 << (FractionBits - 1))} + ProductBits'(low_q)) >> FractionBits);
    end
    if (valid_i[3]) value_o <= raw_t'(saturate(32'(product_q), 20));
  end
endmodule
