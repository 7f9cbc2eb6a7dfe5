// The DCT of eight samples, which come two a clock for four clocks. Two frequencies leave a clock,
// from the lowest up.
//
// Even frequencies need only the sums of mirrored samples and odd ones their differences, which
// halves the multipliers and changes no result.
//
// Formats:  signed. The weights have 14 fraction bits, of which the result loses `Shift`.
// Rounding: to nearest, halves up.
// Latency:  7 clocks.

module ifp_jpeg_dct #(
    parameter int InBits  = 8,
    parameter int OutBits = 14,
    parameter int Shift   = 10
) (
    input  logic                    clk_i,
    input  logic                    rst_i,
    input  logic                    valid_i,
    input  logic [1:0][ InBits-1:0] pair_i,
    output logic                    valid_o,
    output logic [1:0][OutBits-1:0] pair_o
);
  localparam int SumBits = OutBits + Shift;

  typedef logic signed [InBits:0] folded_t;
  typedef logic signed [13:0] weight_t;
  typedef logic signed [SumBits-1:0] sum_t;

  // Half the cosine of so many sixteenths of a half turn.
  localparam weight_t Cosines[8] = '{0, 8035, 7568, 6811, 5793, 4551, 3135, 1598};

  function automatic logic [7:0][3:0][13:0] all_weights();
    for (int frequency = 0; frequency < 8; frequency++) begin
      for (int n = 0; n < 4; n++) begin
        int angle = frequency == 0 ? 4 : (2 * n + 1) * frequency % 32;
        if (angle > 16) angle = 32 - angle;
        all_weights[frequency][n] = angle < 8 ? Cosines[angle] : -Cosines[16-angle];
      end
    end
  endfunction

  localparam logic [7:0][3:0][13:0] Weights = all_weights();

  logic [1:0] beat_q, next_pair;
  logic [5:0][InBits-1:0] earlier_q;
  logic [7:0][InBits-1:0] samples;
  logic [3:0] turn_q;  // which pair of frequencies is being multiplied
  logic [1:0] valid_q;
  logic complete;

  assign samples   = {pair_i, earlier_q};
  assign complete  = valid_i && beat_q == '1;
  assign next_pair = {turn_q[1] || turn_q[2], turn_q[0] || turn_q[2]};

  always_ff @(posedge clk_i) begin
    if (valid_i) {beat_q, earlier_q} <= {beat_q + 1'b1, samples[7:2]};
    turn_q <= {turn_q[2:0], complete};
    {valid_o, valid_q} <= {valid_q, turn_q != '0};
    if (rst_i) {beat_q, turn_q, valid_q, valid_o} <= '0;
  end

  for (genvar odd = 0; odd < 2; odd++) begin : gen_parity
    sum_t products[4], halves_q[2];

    for (genvar n = 0; n < 4; n++) begin : gen_term
      folded_t near, far, folded_q;
      weight_t weight_q;
      sum_t product_q;

      assign near = folded_t'($signed(samples[n]));
      assign far = folded_t'($signed(samples[7-n]));
      assign products[n] = product_q;

      always_ff @(posedge clk_i) begin
        if (complete) folded_q <= odd == 1 ? near - far : near + far;
        if (valid_i || turn_q != '0) weight_q <= Weights[{next_pair, 1'(odd)}][n];
        if (turn_q != '0) product_q <= sum_t'(folded_q) * sum_t'(weight_q);
      end
    end

    always_ff @(posedge clk_i) begin
      if (valid_q[0]) begin
        halves_q[0] <= products[0] + products[1] + sum_t'(2 ** (Shift - 1));
        halves_q[1] <= products[2] + products[3];
      end
      if (valid_q[1]) pair_o[odd] <= OutBits'((halves_q[0] + halves_q[1]) >> Shift);
    end
  end
endmodule
