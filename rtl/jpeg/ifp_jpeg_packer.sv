// Joins codes into words of 32 bits. A marker ends a word early, and ones fill its last byte.
//
// Latency: 3 clocks.

module ifp_jpeg_packer
  import ifp_jpeg_pkg::*;
(
    input  logic   clk_i,
    input  logic   rst_i,
    input  bits_t  bits_i,
    output logic   valid_o,
    output coded_t word_o
);
  logic [5:0] end_q;  // bits in the word so far; bit 5 says that the last code has filled one
  logic [4:0] left_over_q, ended_at_q;
  logic [25:0] bits_q;
  logic [63:0] placed_q;  // over this word and the next
  logic [31:0] word_q;
  logic [1:0] valid_q;
  logic fills_q;
  marker_e marker1_q, marker2_q;

  always_ff @(posedge clk_i) begin
    valid_q   <= {valid_q[0], bits_i.valid};
    marker1_q <= bits_i.marker;
    marker2_q <= marker1_q;
    if (bits_i.valid) {end_q, bits_q} <= {6'(end_q[4:0]) + 6'(bits_i.length), bits_i.bits};
    if (bits_i.marker != NoMarker) {left_over_q, end_q} <= {end_q[4:0], 6'd0};

    if (valid_q[0]) {fills_q, placed_q} <= {end_q[5], 64'({bits_q, 64'd0} >> end_q)};
    if (marker1_q != NoMarker)
      {ended_at_q, placed_q[63:32]} <= {left_over_q, 32'hFFFF_FFFF >> left_over_q};

    valid_o <= valid_q[1] && fills_q || marker2_q != NoMarker;
    if (valid_q[1]) begin
      word_o <= '{NoMarker, 3'd4, word_q | placed_q[63:32]};
      word_q <= fills_q ? placed_q[31:0] : word_q | placed_q[63:32];
    end else if (marker2_q != NoMarker) begin
      word_o <= '{
          marker2_q,
          3'(ended_at_q[4:3]) + 3'(ended_at_q[2:0] != '0),
          word_q | placed_q[63:32]
      };
      word_q <= '0;
    end
    if (rst_i)
      {end_q, word_q, valid_q, valid_o, marker1_q, marker2_q} <= {41'd0, NoMarker, NoMarker};
  end
endmodule
