// Divides each coefficient by its step, as a product with a reciprocal of 16 fraction bits.
//
// Formats:  signed, with 4 fraction bits in and none out; column by column, two a clock.
// Rounding: to nearest, halves up.
// Latency:  4 clocks.

module ifp_jpeg_quantizer
  import ifp_pkg::*;
  import ifp_jpeg_pkg::*;
(
    input logic        clk_i,
    input logic        rst_i,
    input word_write_t steps_i,

    input logic   announce_i,  // of a block that is on its way
    input block_t block_i,

    input  logic             valid_i,
    input  logic [1:0][15:0] pair_i,
    output logic             valid_o,
    output logic [1:0][10:0] pair_o
);
  logic [16:0] reciprocals[256], reciprocal_q;
  logic [6:0] index_q;
  logic stores_q;

  initial
    for (int step = 0; step < 256; step++)
      reciprocals[step] = 17'((65536 + step / 2) / (step == 0 ? 1 : step));

  always_ff @(posedge clk_i) begin
    stores_q <= steps_i.valid;
    if (steps_i.valid) begin
      reciprocal_q <= reciprocals[steps_i.data[7:0]];
      index_q <= steps_i.index[6:0];
    end
  end

  logic [Slots-1:0] is_chroma_q;
  logic [$clog2(Slots)-1:0] announced_q, slot_q;
  logic [4:0] beat_q;
  logic [2:0] valid_q;

  always_ff @(posedge clk_i) begin
    if (announce_i)
      {is_chroma_q[announced_q], announced_q} <= {block_i.component != '0, announced_q + 1'b1};
    if (valid_i) {slot_q, beat_q} <= {slot_q, beat_q} + 1'b1;
    {valid_o, valid_q} <= {valid_q, valid_i};
    if (rst_i) {announced_q, slot_q, beat_q, valid_q, valid_o} <= '0;
  end

  // One for the even rows and one for the odd.
  for (genvar lane = 0; lane < 2; lane++) begin : gen_lane
    logic [16:0] factor, factor_q;
    logic signed [15:0] value1_q, value2_q;
    logic [11:0] halves_q;

    ifp_ram #(
        .Width(17),
        .Depth(64)
    ) u_factors (
        .write_clk_i    (clk_i),
        .write_i        (stores_q && index_q[3] == 1'(lane)),
        .write_address_i({index_q[6], index_q[2:0], index_q[5:4]}),
        .write_data_i   (reciprocal_q),
        .read_clk_i     (clk_i),
        .read_i         (valid_i),
        .read_address_i ({is_chroma_q[slot_q], beat_q}),
        .read_data_o    (factor)
    );

    always_ff @(posedge clk_i) begin
      if (valid_i) value1_q <= pair_i[lane];
      if (valid_q[0]) {value2_q, factor_q} <= {value1_q, factor};
      if (valid_q[1]) halves_q <= 12'((32'(value2_q) * 32'($signed({1'b0, factor_q}))) >> 19);
      if (valid_q[2]) pair_o[lane] <= 11'((halves_q + 1'b1) >> 1);
    end
  end

  logic unused_inputs;
  assign unused_inputs = ^{steps_i.index[10:7], steps_i.data[15:8], block_i.marker};
endmodule
