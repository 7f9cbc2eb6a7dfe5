// Goes through each strip's blocks in the order of a scan, two samples a clock.
//
// Nothing stalls between here and the entropy coder, so a block starts only if there is a slot for
// it. It takes 33 clocks.

module ifp_jpeg_walk
  import ifp_jpeg_pkg::*;
(
    input logic        clk_i,
    input logic        rst_i,
    input logic [ 1:0] sampling_i,
    input logic [10:0] width_i,
    input logic [15:0] restart_interval_i,

    input  logic   has_strip_i,
    input  logic   is_last_i,
    output logic   release_o,
    output place_t place_o,

    input  logic   has_slot_i,
    output logic   ends_block_o,  // with its last place
    output block_t block_o
);
  // An MCU has some of these blocks: luma 0 to 3, row by row, and then Cb and Cr.
  localparam logic [2:0] CbBlock = 3'd4, CrBlock = 3'd5;

  logic [ 4:0] beat_q;
  logic [ 2:0] block_q;
  logic [ 7:0] mcu_q;
  logic [15:0] since_restart_q;
  logic [10:0] last_x_q;
  logic active_q, is_grey, ends_mcu_q, ends_strip_q, ends_interval_q;

  assign is_grey = sampling_i == SamplingGrey;
  assign ends_block_o = beat_q == '1;
  assign release_o = ends_block_o && ends_mcu_q && ends_strip_q;

  always_comb begin
    place_o.valid = active_q;
    place_o.component = block_q[2] ? {block_q[0], !block_q[0]} : '0;
    place_o.row = {block_q[1], beat_q[4:2]};
    place_o.column = {is_grey || block_q[2] ? mcu_q : {mcu_q[6:0], block_q[0]}, beat_q[1:0]};

    block_o = '{place_o.component, NoMarker};
    if (ends_mcu_q && ends_interval_q) block_o.marker = Restart;
    if (ends_mcu_q && ends_strip_q && is_last_i) block_o.marker = EndOfImage;
  end

  always_ff @(posedge clk_i) begin
    // These have the whole block to settle.
    last_x_q <= width_i - 1'b1;
    ends_mcu_q <= is_grey || block_q == CrBlock;
    ends_strip_q <= mcu_q == last_x_q[10:3] >> !is_grey;
    ends_interval_q <= since_restart_q == restart_interval_i;

    active_q <= active_q ? !ends_block_o : has_strip_i && has_slot_i;
    if (active_q) beat_q <= beat_q + 1'b1;
    if (ends_block_o && !ends_mcu_q)
      block_q <= block_q == 3'd1 && sampling_i != Sampling420 ? CbBlock : block_q + 1'b1;
    if (ends_block_o && ends_mcu_q) begin
      block_q <= '0;
      mcu_q <= ends_strip_q ? '0 : mcu_q + 1'b1;
      // No frame has enough MCUs to bring this round to 0.
      since_restart_q <= ends_interval_q ? 16'd1 : since_restart_q + 1'b1;
    end
    if (rst_i) {active_q, beat_q, block_q, mcu_q, since_restart_q} <= 33'd1;
  end

  logic unused_bits;
  assign unused_bits = ^last_x_q[2:0];
endmodule
