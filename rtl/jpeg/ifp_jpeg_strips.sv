// Holds two strips of the picture, each as high as an MCU: one fills while the other is read.
//
// A strip has 8 rows of chroma and then its luma, in two lanes of a byte. Cb and Cr take words in
// turn, and Cr has its lanes exchanged. So a pair's Cb and Cr are written in one clock, and any two
// neighbours are read in one.
//
// Borders: a place beyond the picture gives the nearest sample.
// Latency: 5 clocks from a place to its samples.

module ifp_jpeg_strips
  import ifp_jpeg_pkg::*;
(
    input logic        clk_i,
    input logic        rst_i,
    input logic        is_420_i,
    input logic [10:0] width_i,

    input  pair_t pair_i,
    output logic  overflowed_o, // one clock: a strip that had yet to be read is spoiled

    output logic              has_strip_o,
    output logic              is_last_o,
    input  logic              release_i,
    input  place_t            place_i,
    output logic              valid_o,
    output logic   [1:0][7:0] samples_o     // less 128, the left one in byte 0
);
  localparam logic [4:0] FirstLumaRow = 5'd8;

  // 16 rows of 1024 words, or 24 of 640.
  function automatic logic [13:0] address_of(logic [4:0] row, logic [9:0] column);
    return {is_420_i ? {row, 2'd0} + 7'(row) : {row[3:0], 3'd0}, 7'd0} + 14'(column);
  endfunction

  logic write_bank_q, read_bank_q, chroma_turn_q, ends_strip;
  logic [1:0] full_q, is_last_q;
  logic [1:0][3:0] last_row_q;
  logic [3:0] row;

  assign row = {is_420_i && pair_i.row[3], pair_i.row[2:0]};
  assign ends_strip = chroma_turn_q && pair_i.eol && (pair_i.eof || row == {is_420_i, 3'd7});
  assign {has_strip_o, is_last_o} = {full_q[read_bank_q], is_last_q[read_bank_q]};

  always_ff @(posedge clk_i) begin
    chroma_turn_q <= pair_i.valid;
    overflowed_o  <= pair_i.valid && full_q[write_bank_q];
    if (release_i) {full_q[read_bank_q], read_bank_q} <= {1'b0, !read_bank_q};
    if (ends_strip) begin
      {full_q[write_bank_q], write_bank_q} <= {1'b1, !write_bank_q};
      {is_last_q[write_bank_q], last_row_q[write_bank_q]} <= {pair_i.eof, row};
    end
    if (rst_i) {chroma_turn_q, overflowed_o, full_q, write_bank_q, read_bank_q} <= '0;
  end

  logic [1:0] writes_q;
  logic [4:0] write_row_q;
  logic [9:0] write_column_q;
  logic [1:0][7:0] data1_q, data2_q;
  logic [14:0] write_address_q;
  logic bank1_q, is_chroma1_q, is_chroma2_q;

  always_ff @(posedge clk_i) begin
    writes_q <= {writes_q[0], (pair_i.valid || chroma_turn_q) && !full_q[write_bank_q]};
    if (rst_i) writes_q <= '0;
    if (pair_i.valid) {write_row_q, data1_q} <= {FirstLumaRow + 5'(row), pair_i.luma};
    if (chroma_turn_q) begin
      write_row_q <= 5'(row) >> is_420_i;
      data1_q <= pair_i.column[0] ? {pair_i.chroma[0], pair_i.chroma[1]} : pair_i.chroma;
    end
    {bank1_q, is_chroma1_q, write_column_q} <= {write_bank_q, chroma_turn_q, pair_i.column};
    if (writes_q[0]) begin
      write_address_q <= {bank1_q, address_of(write_row_q, write_column_q)};
      {is_chroma2_q, data2_q} <= {is_chroma1_q, data1_q};
    end
  end

  // The last sample of each plane.
  logic [10:0] last_luma_q, last_x;
  logic [3:0] last_y, y;
  logic is_chroma, is_cr;

  assign {is_chroma, is_cr} = {place_i.component != '0, place_i.component[1]};
  assign last_x = last_luma_q >> is_chroma;
  assign last_y = last_row_q[read_bank_q] >> (is_chroma && is_420_i);
  assign y = place_i.row > last_y ? last_y : place_i.row;

  logic [3:0] reads_q;
  logic [3:0][1:0] lanes_q;  // that the two samples come from
  logic [3:0] y_q;
  logic [9:0] x_q;
  logic [1:0] plane_q;
  logic read_bank1_q;
  logic [14:0] read_address_q;
  logic [1:0][7:0] stored, stored_q;

  always_ff @(posedge clk_i) begin
    last_luma_q <= width_i - 1'b1;
    {valid_o, reads_q} <= rst_i ? '0 : {reads_q, place_i.valid};
    lanes_q[3:1] <= lanes_q[2:0];
    if (place_i.valid) begin
      {read_bank1_q, plane_q, y_q} <= {read_bank_q, is_chroma, is_cr, y};
      x_q <= place_i.column > last_x[10:1] ? last_x[10:1] : place_i.column;
      lanes_q[0][0] <= is_cr ^ (place_i.column > last_x[10:1] && last_x[0]);
      lanes_q[0][1] <= is_cr ^ (place_i.column < last_x[10:1] || last_x[0]);
    end
    if (reads_q[0]) begin
      read_address_q <= {
        read_bank1_q,
        plane_q[1] ? address_of(
            5'(y_q), {x_q[8:0], plane_q[0]}
        ) : address_of(
            FirstLumaRow + 5'(y_q), x_q
        )
      };
    end
    if (reads_q[2]) stored_q <= stored;
    if (reads_q[3]) samples_o <= {stored_q[lanes_q[3][1]], stored_q[lanes_q[3][0]]} ^ 16'h8080;
  end

  for (genvar lane = 0; lane < 2; lane++) begin : gen_lane
    ifp_ram #(
        .Width(8),
        .Depth(2 ** 15)
    ) u_strips (
        .write_clk_i    (clk_i),
        .write_i        (writes_q[1]),
        .write_address_i(write_address_q ^ 15'(is_chroma2_q && lane == 1)),
        .write_data_i   (data2_q[lane]),
        .read_clk_i     (clk_i),
        .read_i         (reads_q[1]),
        .read_address_i (read_address_q),
        .read_data_o    (stored[lane])
    );
  end
endmodule
