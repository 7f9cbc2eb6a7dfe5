// The CRC-32 of each frame's active words, so that a board can be checked with no receiver.
//
// Each word counts as three bytes: DOUT[7:0], DOUT[15:8], and the 20-bit bus's low bits.

module ifp_frame_crc (
    input  logic        clk_i,
    input  logic        rst_i,
    input  logic        step_i,
    input  logic        frame_valid_i,
    input  logic        line_valid_i,
    input  logic [19:0] word_i,
    output logic [31:0] crc_o           // of the last whole frame
);
  function automatic logic [31:0] advance(logic [31:0] crc, logic [19:0] word);
    crc ^= 32'(word);
    for (int n = 0; n < 24; n++) crc = crc >> 1 ^ {32{crc[0]}} & 32'hEDB8_8320;
    return crc;
  endfunction

  logic [31:0] crc_q;
  logic in_frame_q;

  always_ff @(posedge clk_i) begin
    if (step_i) begin
      in_frame_q <= frame_valid_i;
      if (line_valid_i) crc_q <= advance(crc_q, word_i);
      if (!frame_valid_i) crc_q <= '1;
      if (!frame_valid_i && in_frame_q) crc_o <= ~crc_q;
    end
    if (rst_i) {in_frame_q, crc_o} <= '0;
  end
endmodule
