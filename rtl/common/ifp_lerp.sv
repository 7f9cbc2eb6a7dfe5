// Linear interpolation between two unsigned values.
//
// Rounding: to nearest, halves up.
// Latency:  3 clocks; valid_i[n] says that the inputs are n clocks in.

module ifp_lerp #(
    parameter int Width        = 12,  // at most 17, to fit one multiplier
    parameter int FractionBits = 8
) (
    input  logic                  clk_i,
    input  logic [           2:0] valid_i,
    input  logic [     Width-1:0] from_i,
    input  logic [     Width-1:0] to_i,
    input  logic [FractionBits:0] fraction_i,  // 0 to 1 inclusive
    output logic [     Width-1:0] value_o
);
  localparam int SumBits = Width + FractionBits;
  localparam logic [FractionBits-1:0] Half = 1 << (FractionBits - 1);

  logic signed [Width:0] span_q;
  logic signed [FractionBits+1:0] fraction_q;
  logic signed [SumBits-1:0] step_q;  // may wrap: the sum below is in range regardless
  logic [Width-1:0] from1_q, from2_q;

  always_ff @(posedge clk_i) begin
    if (valid_i[0]) begin
      span_q     <= {1'b0, to_i} - {1'b0, from_i};
      fraction_q <= {1'b0, fraction_i};
      from1_q    <= from_i;
    end
    if (valid_i[1]) begin
      step_q  <= span_q * fraction_q;
      from2_q <= from1_q;
    end
    if (valid_i[2]) begin
      value_o <= Width'(({from2_q, Half} + step_q) >> FractionBits);
    end
  end
endmodule
