// The AS0260's byte formats. Makes the words to store from those of the pixels, and says how many
// there will be. Of the output's flags, the site means nothing.

module ifp_byte_packer
  import ifp_pkg::*;
  import ifp_output_pkg::*;
#(
    parameter int MaxWidth = 1920  // pixels in the longest line
) (
    input logic    clk_i,
    input logic    rst_i,
    input layout_e layout_i,
    input logic    swapped_i,  // an RGB word's low byte is first

    // The sizes follow within 3 clocks.
    input  coord_t        width_i,
    input  coord_t        height_i,
    output coord_t        words_o,
    output coord_t        lines_o,
    output logic   [12:0] line_bytes_o,

    input  sync_t sync_i,
    input  word_t word_i,
    output sync_t sync_o,
    output word_t word_o,

    // Which of M420's lines the port is at, as their black differs.
    input  logic frame_valid_i,
    input  logic line_valid_i,
    output logic luma_line_o,
    output logic chroma_line_o
);
  logic [9:0] fours_q;

  always_ff @(posedge clk_i) begin
    fours_q <= width_i[11:2] + 10'(width_i[1:0] != '0);
    unique case (layout_i)
      Raw10: line_bytes_o <= {1'b0, fours_q, 2'd0} + 13'(fours_q);
      BytePairs, M420: line_bytes_o <= 13'(width_i);
      default: line_bytes_o <= {width_i, 1'b0};
    endcase
    words_o <= line_bytes_o[12:1] + 12'(line_bytes_o[0]);
    lines_o <= layout_i == M420 ? height_i + (height_i >> 1) : height_i;
  end

  sync_t samples_sync, m420_sync;
  logic [15:0] samples, m420, bytes;
  logic joins_samples;

  assign joins_samples = layout_i inside {BytePairs, Raw10};

  ifp_sample_packer u_samples (
      .clk_i,
      .rst_i,
      .raw10_i (layout_i == Raw10),
      .sync_i  (joins_samples ? sync_i : '0),
      .sample_i(word_i.first),
      .sync_o  (samples_sync),
      .bytes_o (samples)
  );

  ifp_m420 #(
      .MaxWidth(MaxWidth)
  ) u_m420 (
      .clk_i,
      .rst_i,
      .sync_i  (layout_i == M420 ? sync_i : '0),
      .chroma_i(word_i.first[9:2]),
      .luma_i  (word_i.second[9:2]),
      .sync_o  (m420_sync),
      .bytes_o (m420)
  );

  function automatic logic [15:0] in_order(logic [15:0] bits);
    return swapped_i ? {bits[7:0], bits[15:8]} : bits;
  endfunction

  always_comb begin
    bytes = {word_i.first[9:2], word_i.second[9:2]};
    unique case (layout_i)
      EightPlusTwo: bytes[7:0] = 8'(word_i.first[1:0]);
      Padded555: bytes &= in_order(16'b11111_111110_11111);
      Padded444:
      bytes = bytes & in_order(16'b11110_111100_11110) | in_order(16'b00001_000010_00001);
      BytePairs, Raw10: bytes = samples;
      M420: bytes = m420;
      default: ;
    endcase
  end

  sync_t sync_d;
  assign sync_d = joins_samples ? samples_sync : layout_i == M420 ? m420_sync : sync_i;

  logic [1:0] line_q;
  logic in_line_q;

  always_ff @(posedge clk_i) begin
    sync_o <= rst_i ? '0 : sync_d;
    if (sync_d.valid)
      word_o <= layout_i == AsPacked ? word_i : {bytes[15:8], 2'd0, bytes[7:0], 2'd0};

    in_line_q <= line_valid_i;
    if (in_line_q && !line_valid_i) line_q <= line_q[1] ? '0 : line_q + 1'b1;
    if (!frame_valid_i) line_q <= '0;
    {chroma_line_o, luma_line_o} <= layout_i == M420 ? {line_q[1], !line_q[1]} : '0;
  end
endmodule
