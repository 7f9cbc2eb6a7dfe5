// The level of a linear value: its base-2 logarithm, U5.8.
//
// Rounding: the 8 bits after the leading one are looked up, and the rest dropped. 0 counts as 1.
// Latency:  4 clocks; valid_i[n] says that the value is n clocks in.

module ifp_log2
  import ifp_pkg::*;
(
    input  logic         clk_i,
    input  logic   [3:0] valid_i,
    input  raw_t         value_i,
    output level_t       level_o
);
  function automatic logic [255:0][7:0] make_fractions();
    for (int n = 0; n < 256; n++) begin
      make_fractions[n] = 8'(int'(256.0 * $ln(1.0 + n / 256.0) / $ln(2.0)));
    end
  endfunction
  localparam logic [255:0][7:0] Fractions = make_fractions();

  // The leading one is found in two steps: first its nibble, then its bit.
  logic [2:0] nibble_d, nibble_q[2];
  logic [1:0] bit_d;
  raw_t value_q;
  logic [11:0] window_q;
  logic [7:0] mantissa_q;
  logic [4:0] exponent_q;

  always_comb begin
    nibble_d = '0;
    for (int n = 1; n < 5; n++) if (value_i[4*n+:4] != '0) nibble_d = 3'(n);
    bit_d = '0;
    for (int n = 1; n < 4; n++) if (window_q[8+n]) bit_d = 2'(n);
  end

  always_ff @(posedge clk_i) begin
    if (valid_i[0]) begin
      nibble_q[0] <= nibble_d;
      value_q     <= value_i;
    end
    if (valid_i[1]) begin
      nibble_q[1] <= nibble_q[0];
      window_q    <= 12'({value_q, 8'd0} >> {nibble_q[0], 2'd0});
    end
    if (valid_i[2]) begin
      exponent_q <= {nibble_q[1], bit_d};
      mantissa_q <= 8'(window_q >> bit_d);
    end
    if (valid_i[3]) level_o <= {exponent_q, Fractions[mantissa_q]};
  end
endmodule
