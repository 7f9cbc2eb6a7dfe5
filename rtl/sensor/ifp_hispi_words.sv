// Cuts the bits of two lanes into words. A whole sync code on either lane, at any bit, sets the
// boundary for both, so that neither a damaged code nor a slip loses more than the rest of a line.
//
// Latency: 5 clocks.
module ifp_hispi_words (
    input logic clk_i,
    input logic rst_i,
    input logic wide_i, // 14 bits a word, not 12

    input logic            valid_i,
    input logic [1:0][7:0] bits_i,   // the first in bit 0

    output logic             valid_o,
    output logic [1:0][13:0] words_o,
    output logic [1:0]       is_type_o,  // that lane's word ends a sync code
    output logic             slipped_o   // and a word was not due to end there
);
  // Ones, zeros, zeros and a type, from the lowest word.
  function automatic logic is_code(logic [55:0] bits, int word_bits);
    logic [55:0] code = bits >> (56 - 4 * word_bits);
    logic [55:0] kind = code >> (3 * word_bits);
    return (code ^ (kind << (3 * word_bits))) == (56'd1 << word_bits) - 1'b1 &&
        kind inside {56'h01, 56'h03, 56'h05, 56'h07, 56'h09, 56'h11, 56'h13};
  endfunction

  logic [3:0] valid_q;
  logic [1:0][62:0] history_q;  // the newest at the top
  logic [1:0][7:0] ends12_q, ends14_q, ends;  // a code ends on that bit of the byte
  logic [1:0][20:0] recent1_q, recent2_q, recent3_q;
  logic [1:0] found_q, is_type_q;
  logic [2:0] first, found_at_q, last_bit_q;
  logic [3:0] needed_q;  // bits that the word lacks, less one
  logic slipped_q;

  assign ends = wide_i ? ends14_q : ends12_q;

  always_comb begin
    first = '0;
    for (int n = 7; n >= 0; n--) if (ends[0][n] || ends[1][n]) first = 3'(n);
  end

  always_ff @(posedge clk_i) begin
    for (int lane = 0; lane < 2; lane++) begin
      if (valid_i) history_q[lane] <= {bits_i[lane], history_q[lane][62:8]};
      if (valid_q[0]) begin
        for (int n = 0; n < 8; n++) begin
          ends12_q[lane][n] <= is_code(history_q[lane][n+:56], 12);
          ends14_q[lane][n] <= is_code(history_q[lane][n+:56], 14);
        end
        recent1_q[lane] <= history_q[lane][62:42];
      end
      if (valid_q[1]) found_q[lane] <= ends[lane] != '0;
      if (valid_q[3]) words_o[lane] <= recent3_q[lane][5'(last_bit_q)+:14] >> {!wide_i, 1'b0};
    end
    if (valid_q[1]) {recent2_q, found_at_q} <= {recent1_q, first};
    if (valid_q[3]) {is_type_o, slipped_o} <= {is_type_q, slipped_q};
  end

  logic [2:0] last_bit;
  logic completes;
  assign completes = found_q != '0 || !needed_q[3];
  assign last_bit  = found_q != '0 ? found_at_q : needed_q[2:0];

  always_ff @(posedge clk_i) begin
    {valid_o, valid_q} <= {valid_q[3], valid_q[2] && completes, valid_q[1:0], valid_i};
    if (valid_q[2]) begin
      {recent3_q, last_bit_q, is_type_q} <= {recent2_q, last_bit, found_q};
      slipped_q <= needed_q != 4'(found_at_q);
      needed_q <= completes ? 4'(last_bit) + (wide_i ? 4'd6 : 4'd4) : 4'(needed_q[2:0]);
    end
    if (rst_i) {valid_o, valid_q, needed_q} <= '0;
  end
endmodule
