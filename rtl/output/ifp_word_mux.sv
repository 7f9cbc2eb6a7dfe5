// Fills each slot with a pixel from the FIFO, black, or a word of a timing code.
//
// Latency: 3 steps.

module ifp_word_mux
  import ifp_output_pkg::*;
(
    input logic    clk_i,
    input logic    rst_i,
    input logic    step_i,
    input format_t format_i,
    input slot_t   slot_i,
    input logic    luma_line_i,    // M420 has one kind of sample in a line
    input logic    chroma_line_i,

    output logic  read_o,
    input  word_t word_i,

    output logic  frame_valid_o,
    output logic  line_valid_o,
    output word_t word_o
);
  localparam logic [9:0] BlackLuma = 10'h040, NeutralChroma = 10'h200;

  slot_t slot1_q, slot2_q;
  word_t pixel_q, filler, filler_q, chosen;

  assign read_o = step_i && slot_i.is_pixel && !(format_i.two_clocks && slot_i.phase[0]);
  assign chosen = slot2_q.is_pixel ? pixel_q : filler_q;

  logic f, v, h;
  assign {f, v, h} = {slot1_q.f, slot1_q.v, slot1_q.h};

  always_comb begin
    filler = '0;
    if (slot1_q.is_code) begin
      if (slot1_q.phase == 2'd0) filler = {2{8'hFF, {2{format_i.ten_bits}}}};
      if (slot1_q.phase == 2'd3) filler = {2{1'b1, f, v, h, v ^ h, f ^ h, f ^ v, f ^ v ^ h, 2'd0}};
    end else if (slot1_q.is_black && format_i.pixels == Ycbcr) begin
      filler = format_i.swap_bytes ? {BlackLuma, NeutralChroma} : {NeutralChroma, BlackLuma};
      if (luma_line_i) filler = {2{BlackLuma}};
      if (chroma_line_i) filler = {2{NeutralChroma}};
    end
  end

  always_ff @(posedge clk_i) begin
    if (step_i) begin
      slot1_q <= slot_i;
      slot2_q <= slot1_q;
      pixel_q <= word_i;
      filler_q <= filler;
      {frame_valid_o, line_valid_o} <= {slot2_q.frame_valid, slot2_q.line_valid};
      if (!format_i.two_clocks) word_o <= chosen;
      else word_o <= {slot2_q.phase[0] ? chosen.second : chosen.first, 10'd0};
    end
    if (rst_i) {slot1_q, slot2_q, filler_q, frame_valid_o, line_valid_o, word_o} <= '0;
  end

  logic unused_fields;
  assign unused_fields = ^{slot2_q, format_i};
endmodule
