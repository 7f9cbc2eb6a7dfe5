// Keeps quantised blocks until they are coded, each with a map of the coefficients that are not 0.
//
// Latency: 3 clocks from read_i to value_o.

module ifp_jpeg_slots
  import ifp_jpeg_pkg::*;
(
    input logic clk_i,
    input logic rst_i,

    output logic   has_slot_o,
    input  logic   announce_i,  // takes one for a block that is on its way
    input  block_t block_i,

    input logic             valid_i,
    input logic [1:0][10:0] pair_i,   // column by column

    output logic        has_map_o,
    output logic [63:0] map_o,      // in the zigzag's order
    input  logic        take_map_i,

    // Of the oldest block.
    output block_t        block_o,
    input  logic          read_i,
    input  logic   [ 5:0] index_i,  // the row above the column
    output logic   [10:0] value_o,
    input  logic          free_i
);
  localparam int SlotBits = $clog2(Slots);

  logic [SlotBits:0] announced_q, filled_q, mapped_q, freed_q;
  block_t [Slots-1:0] blocks_q;
  logic [4:0] beat_q;
  logic [63:0] nonzero_q, map;
  logic complete_q, fetches;

  assign has_slot_o = (announced_q ^ freed_q) != {1'b1, SlotBits'(0)};
  assign block_o = blocks_q[freed_q[SlotBits-1:0]];
  assign fetches = !has_map_o && mapped_q != filled_q;

  for (genvar place = 0; place < 64; place++) begin : gen_map
    assign map[place] = nonzero_q[{Zigzag[place][2:0], Zigzag[place][5:3]}];
  end

  // The slot moves on a clock late, in the gap between two blocks.
  always_ff @(posedge clk_i) begin
    if (announce_i)
      {blocks_q[announced_q[SlotBits-1:0]], announced_q} <= {block_i, announced_q + 1'b1};
    if (valid_i) begin
      beat_q <= beat_q + 1'b1;
      nonzero_q <= {pair_i[1] != '0, pair_i[0] != '0, nonzero_q[63:2]};
    end
    complete_q <= valid_i && beat_q == '1;
    if (complete_q) filled_q <= filled_q + 1'b1;
    if (fetches) mapped_q <= mapped_q + 1'b1;
    if (fetches || take_map_i) has_map_o <= fetches;
    if (free_i) freed_q <= freed_q + 1'b1;
    if (rst_i) {announced_q, filled_q, mapped_q, freed_q, beat_q, complete_q, has_map_o} <= '0;
  end

  ifp_ram #(
      .Width(64),
      .Depth(Slots)
  ) u_maps (
      .write_clk_i    (clk_i),
      .write_i        (complete_q),
      .write_address_i(filled_q[SlotBits-1:0]),
      .write_data_i   (map),
      .read_clk_i     (clk_i),
      .read_i         (fetches),
      .read_address_i (mapped_q[SlotBits-1:0]),
      .read_data_o    (map_o)
  );

  logic [1:0][10:0] stored, stored_q;
  logic [1:0] read_q, odd_row_q;

  ifp_ram #(
      .Width(22),
      .Depth(32 * Slots)
  ) u_values (
      .write_clk_i    (clk_i),
      .write_i        (valid_i),
      .write_address_i({filled_q[SlotBits-1:0], beat_q}),
      .write_data_i   (pair_i),
      .read_clk_i     (clk_i),
      .read_i,
      .read_address_i ({freed_q[SlotBits-1:0], index_i[2:0], index_i[5:4]}),
      .read_data_o    (stored)
  );

  always_ff @(posedge clk_i) begin
    read_q <= {read_q[0], read_i};
    odd_row_q <= {odd_row_q[0], index_i[3]};
    if (read_q[0]) stored_q <= stored;
    if (read_q[1]) value_o <= stored_q[odd_row_q[1]];
  end
endmodule
