// From blocks of samples to the bytes of a scan: the DCT, quantisation and Huffman coding.

module ifp_jpeg_coder
  import ifp_pkg::*;
  import ifp_jpeg_pkg::*;
(
    input logic        clk_i,
    input logic        rst_i,
    input word_write_t steps_i,

    // A block may start while there is a slot, and is announced within 32 clocks of that.
    output logic              has_slot_o,
    input  logic              announce_i,
    input  block_t            block_i,
    input  logic              valid_i,     // for 32 clocks, and then not for at least one
    input  logic   [1:0][7:0] samples_i,

    input  logic       go_i,
    output logic       valid_o,
    output logic [7:0] byte_o,
    output logic       done_o
);
  logic rows_valid, turned_valid, columns_valid, quantized_valid;
  logic [1:0][13:0] rows, turned;
  logic [1:0][15:0] columns;
  logic [1:0][10:0] quantized;

  ifp_jpeg_dct #(
      .InBits (8),
      .OutBits(14),
      .Shift  (10)
  ) u_rows (
      .clk_i,
      .rst_i,
      .valid_i,
      .pair_i (samples_i),
      .valid_o(rows_valid),
      .pair_o (rows)
  );

  ifp_jpeg_transpose u_transpose (
      .clk_i,
      .rst_i,
      .valid_i(rows_valid),
      .pair_i (rows),
      .valid_o(turned_valid),
      .pair_o (turned)
  );

  ifp_jpeg_dct #(
      .InBits (14),
      .OutBits(16),
      .Shift  (14)
  ) u_columns (
      .clk_i,
      .rst_i,
      .valid_i(turned_valid),
      .pair_i (turned),
      .valid_o(columns_valid),
      .pair_o (columns)
  );

  ifp_jpeg_quantizer u_quantizer (
      .clk_i,
      .rst_i,
      .steps_i,
      .announce_i,
      .block_i,
      .valid_i(columns_valid),
      .pair_i (columns),
      .valid_o(quantized_valid),
      .pair_o (quantized)
  );

  logic has_map, take_map, read, free, has_room, word_valid;
  logic [63:0] map;
  logic [5:0] index;
  logic [10:0] value;
  block_t block;
  symbol_t symbol;
  bits_t bits;
  coded_t word;

  ifp_jpeg_slots u_slots (
      .clk_i,
      .rst_i,
      .has_slot_o,
      .announce_i,
      .block_i,
      .valid_i   (quantized_valid),
      .pair_i    (quantized),
      .has_map_o (has_map),
      .map_o     (map),
      .take_map_i(take_map),
      .block_o   (block),
      .read_i    (read),
      .index_i   (index),
      .value_o   (value),
      .free_i    (free)
  );

  ifp_jpeg_runs u_runs (
      .clk_i,
      .rst_i,
      .go_i      (has_room),
      .has_map_i (has_map),
      .map_i     (map),
      .take_map_o(take_map),
      .block_i   (block),
      .read_o    (read),
      .index_o   (index),
      .value_i   (value),
      .free_o    (free),
      .symbol_o  (symbol)
  );

  ifp_jpeg_huffman u_huffman (
      .clk_i,
      .rst_i,
      .symbol_i(symbol),
      .bits_o  (bits)
  );

  ifp_jpeg_packer u_packer (
      .clk_i,
      .rst_i,
      .bits_i (bits),
      .valid_o(word_valid),
      .word_o (word)
  );

  ifp_jpeg_bytes u_bytes (
      .clk_i,
      .rst_i,
      .has_room_o(has_room),
      .valid_i   (word_valid),
      .word_i    (word),
      .go_i,
      .valid_o,
      .byte_o,
      .done_o
  );
endmodule
