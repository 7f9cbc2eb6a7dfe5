// Turns the pixels of whichever source is in use into the port's words.
//
// Chroma comes from the even pixels. Beside timing codes, samples are held clear of the reserved
// values. Only one source may be active.
//
// Rounding: YCbCr and Bayer to nearest, halves up, saturating. RGB keeps its top bits.
// Latency:  3 clocks.

module ifp_packer
  import ifp_pkg::*;
  import ifp_output_pkg::*;
(
    input  logic    clk_i,
    input  logic    rst_i,
    input  format_t format_i,
    input  sync_t   ycc_sync_i,   // its site is the parity of the row and the column
    input  ycc_t    ycc_i,
    input  sync_t   rgb_sync_i,
    input  rgb10_t  rgb_i,
    input  sync_t   bayer_sync_i,
    input  code_t   bayer_i,
    output sync_t   sync_o,
    output word_t   word_o
);
  logic [2:0] valid;

  ifp_sync_delay #(
      .Clocks(3)
  ) u_sync (
      .clk_i,
      .rst_i,
      .sync_i (ycc_sync_i | rgb_sync_i | bayer_sync_i),
      .sync_o,
      .valid_o(valid)
  );

  function automatic logic [9:0] to_bus(logic [9:0] code);
    return format_i.ten_bits ? code : {code[9:2] == '1 ? 8'hFF : code[9:2] + 8'(code[1]), 2'd0};
  endfunction

  function automatic logic [9:0] legal(logic [9:0] code);
    legal = code;
    if (format_i.has_codes && code[9:2] == '0) legal = 10'd4;
    if (format_i.has_codes && code[9:2] == '1) legal = format_i.ten_bits ? 10'd1019 : 10'd1016;
  endfunction

  function automatic word_t rgb_word(logic [4:0] first, logic [5:0] green, logic [4:0] last);
    logic [15:0] bits;
    unique case (format_i.pixels)
      Rgb565:  bits = {first, green, last};
      Rgb555:  bits = {1'b0, first, green[5:1], last};
      Rgb444x: bits = {first[4:1], green[5:2], last[4:1], 4'd0};
      default: bits = {4'd0, first[4:1], green[5:2], last[4:1]};
    endcase
    return {bits[15:8], 2'd0, bits[7:0], 2'd0};
  endfunction

  logic [9:0] later_chroma_q;
  word_t picked_q, rounded_q, held;

  assign held = {legal(rounded_q.first), legal(rounded_q.second)};

  always_ff @(posedge clk_i) begin
    if (ycc_sync_i.valid) begin
      later_chroma_q <= format_i.swap_colors ? ycc_i[1] : ycc_i[2];
      if (format_i.pixels == Luma) picked_q <= {ycc_i[0], 10'd0};
      else if (ycc_sync_i.site[0]) picked_q <= {later_chroma_q, ycc_i[0]};
      else picked_q <= {format_i.swap_colors ? ycc_i[2] : ycc_i[1], ycc_i[0]};
    end else if (rgb_sync_i.valid) begin
      picked_q <= rgb_word(
          rgb_i[format_i.swap_colors?2 : 0][9:5],
          rgb_i[1][9:4],
          rgb_i[format_i.swap_colors?0 : 2][9:5]
      );
    end else if (bayer_sync_i.valid) begin
      picked_q <= {bayer_i, 8'd0};
    end

    if (valid[1]) begin
      if (!(format_i.pixels inside {ToneBayer, RawBayer}))
        rounded_q <= {to_bus(picked_q.first), to_bus(picked_q.second)};
      else if (!format_i.ten_bits) rounded_q <= picked_q;
      else rounded_q <= {picked_q.first + 10'(picked_q[9] && picked_q.first != '1), 10'd0};
    end

    if (valid[2]) word_o <= format_i.swap_bytes ? {held.second, held.first} : held;
  end

  logic unused_bits;
  assign unused_bits = ^{valid[0], rgb_i[1][3:0], format_i};
endmodule
