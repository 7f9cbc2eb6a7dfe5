// Turns each block into symbols, at one a clock. Its map leads from one coefficient that is not 0
// straight to the next, so a block takes 2 clocks more than it has symbols.
//
// At most 5 symbols leave after go_i has fallen.

module ifp_jpeg_runs
  import ifp_jpeg_pkg::*;
(
    input logic clk_i,
    input logic rst_i,
    input logic go_i,

    input  logic        has_map_i,
    input  logic [63:0] map_i,
    output logic        take_map_o,

    input  block_t        block_i,
    output logic          read_o,
    output logic   [ 5:0] index_o,
    input  logic   [10:0] value_i,
    output logic          free_o,

    output symbol_t symbol_o
);
  // Place 64 stands for the end of the block. DC, at place 0, always has a symbol.
  logic [64:0] left_q, lowest_q;
  logic [6:0] place, place_q, last_place_q;
  logic [5:0] run_q;
  logic [2:0] valid_q;
  logic scans_q, is_dc_q, is_end_q, too_long, moves;

  assign too_long = valid_q[2] && run_q[5:4] != '0 && !is_dc_q && !is_end_q;
  assign moves = go_i && !too_long;
  assign take_map_o = moves && has_map_i && !scans_q;
  assign read_o = moves && valid_q[2] && !is_end_q;
  assign free_o = moves && valid_q[2] && is_end_q;

  always_comb begin
    place = '0;
    for (int n = 0; n <= 64; n++) place |= {7{lowest_q[n]}} & 7'(n);
  end

  always_ff @(posedge clk_i) begin
    if (moves) begin
      scans_q <= scans_q ? !lowest_q[64] : has_map_i;
      valid_q <= {valid_q[1:0], scans_q && !lowest_q[64]};
      if (scans_q) {left_q, lowest_q} <= {left_q & (left_q - 1'b1), left_q & ~(left_q - 1'b1)};
      else if (has_map_i) {left_q, lowest_q} <= {1'b1, map_i[63:1], 1'b1, 65'd0};
      if (valid_q[0]) place_q <= place;
      if (valid_q[1]) begin
        last_place_q <= place_q;
        run_q <= 6'(place_q + ~last_place_q);
        {is_dc_q, is_end_q, index_o} <= {place_q == '0, place_q[6], Zigzag[place_q[5:0]]};
      end
    end else if (go_i) begin
      run_q <= run_q - 6'd16;
    end
    if (rst_i) {scans_q, valid_q} <= '0;
  end

  // A symbol waits here for its value. A block whose last coefficient has one needs no end.
  typedef struct packed {
    logic       valid;
    logic       has_value;
    logic       is_dc;
    logic [3:0] run;
    block_t     block;
  } waiting_t;

  waiting_t [2:0] waiting_q;
  waiting_t next, due;
  logic [2:0][10:0] last_dc_q;
  logic [10:0] predicted;
  marker_e marker_q;

  always_comb begin
    next = '{
        go_i && valid_q[2] && !(is_end_q && run_q == '0),
        read_o,
        is_dc_q,
        run_q[3:0],
        block_i
    };
    if (too_long) next.run = '1;
    if (is_end_q) next.run = '0;
    if (!free_o) next.block.marker = NoMarker;
  end

  assign due = waiting_q[2];
  assign predicted = due.is_dc ? last_dc_q[due.block.component] : '0;

  always_ff @(posedge clk_i) begin
    waiting_q <= {waiting_q[1:0], next};
    marker_q <= due.block.marker;
    {symbol_o.valid, symbol_o.marker} <= {due.valid, marker_q};
    if (due.valid) begin
      {symbol_o.is_dc, symbol_o.is_chroma, symbol_o.run} <= {
        due.is_dc, due.block.component != '0, due.run
      };
      symbol_o.value <= due.has_value ? 12'($signed(value_i)) - 12'($signed(predicted)) : '0;
      if (due.is_dc) last_dc_q[due.block.component] <= value_i;
    end
    if (marker_q != NoMarker || rst_i) last_dc_q <= '0;
    if (rst_i)
      {waiting_q, marker_q, symbol_o.valid, symbol_o.marker} <= {33'd0, NoMarker, 1'b0, NoMarker};
  end

  logic unused_dc;
  assign unused_dc = map_i[0];
endmodule
