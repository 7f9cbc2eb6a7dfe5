// Holds the lines of one frame between the pipeline and the port. A line is offered only when it is
// whole, so that it can leave with no gaps.
//
// A frame is held from its first pixel until release_i; what comes after that is dropped. If the
// FIFO overflows or the pipeline gives the frame up, no more lines come.

module ifp_line_fifo
  import ifp_pkg::*;
  import ifp_output_pkg::*;
#(
    parameter int Depth = 8192  // words; a power of two
) (
    input  logic  clk_i,
    input  logic  rst_i,
    input  logic  abort_i,
    input  logic  interlaced_i,
    input  logic  field_i,       // the parity of the rows to keep, as a frame starts
    input  sync_t sync_i,
    input  word_t word_i,
    output logic  overflowed_o,  // one clock

    output logic  has_room_o,   // for a line, and what is on its way
    output logic  holding_o,
    output logic  has_line_o,
    output logic  spoiled_o,
    input  logic  take_line_i,
    input  logic  release_i,
    input  logic  read_i,
    output word_t word_o        // one clock after read_i, until the next
);
  localparam int AddressBits = $clog2(Depth);

  logic [AddressBits-1:0] write_at_q, read_at_q, level_q;
  logic [11:0] lines_q;
  logic field_q, writes_q, ends_line_q, full_q, complete_q;
  sync_t sync_q;
  word_t word1_q, word2_q;

  ifp_ram #(
      .Width($bits(word_t)),
      .Depth(Depth)
  ) u_words (
      .write_clk_i    (clk_i),
      .write_i        (writes_q),
      .write_address_i(write_at_q),
      .write_data_i   (word2_q),
      .read_clk_i     (clk_i),
      .read_i,
      .read_address_i (read_at_q),
      .read_data_o    (word_o)
  );

  logic offered;
  assign has_room_o = level_q[AddressBits-1-:2] != '1;
  assign offered = sync_q.valid && holding_o && !spoiled_o &&
      (!interlaced_i || sync_q.site[1] == field_q);

  always_ff @(posedge clk_i) begin
    sync_q <= sync_i;
    if (sync_i.valid) word1_q <= word_i;
    if (sync_q.valid) word2_q <= word1_q;
    if (sync_i.sof) {holding_o, field_q} <= {1'b1, field_i};

    writes_q <= offered && !full_q;
    ends_line_q <= offered && !full_q && sync_q.eol;
    overflowed_o <= offered && full_q;
    if (sync_q.eof) complete_q <= 1'b1;
    if ((offered && full_q) || (abort_i && !complete_q)) spoiled_o <= 1'b1;

    if (writes_q) write_at_q <= write_at_q + 1'b1;
    if (read_i) read_at_q <= read_at_q + 1'b1;
    // The flag lags the pointers, so it rises eight words early.
    level_q <= write_at_q - read_at_q;
    full_q  <= level_q[AddressBits-1:3] == '1;
    if (ends_line_q != take_line_i) lines_q <= lines_q + (take_line_i ? '1 : 12'd1);
    has_line_o <= lines_q != '0;

    if (!holding_o) {write_at_q, read_at_q, level_q, full_q, lines_q} <= '0;
    if (!holding_o) {has_line_o, spoiled_o, complete_q} <= '0;
    if (release_i || rst_i) holding_o <= 1'b0;
  end

  logic unused_flags;
  assign unused_flags = ^{sync_q.sof, sync_q.site[0], level_q[2:0]};

  OneFrameAtATime_A :
  assert property (@(posedge clk_i) disable iff (rst_i) !(sync_i.sof && holding_o))
  else $error("a frame reached the port before the last had left");
endmodule
