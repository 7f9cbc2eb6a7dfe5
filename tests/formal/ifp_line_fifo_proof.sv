// The output's line FIFO, with any input and a reader of any speed. It stores the start of a frame with
// no word missing, gives the words back in order, and offers no line that is not whole.

module ifp_line_fifo_proof
  import ifp_pkg::*;
  import ifp_output_pkg::*;
#(
    parameter int Depth = 8192
) (
    input logic         clk_i,
    input sync_t        sync_i,
    input word_t        word_i,
    input logic  [23:0] watched_i,    // one word of each frame, which may be any, stands for all
    input logic         abort_i,
    input logic         take_line_i,
    input logic         release_i,
    input logic         read_i
);
  localparam int AddressBits = $clog2(Depth);

  logic rst, holding, has_line, spoiled, overflowed;
  word_t word, watched_word_q;

  ifp_proof_reset #(
      .Clocks(4)
  ) u_reset (
      .clk_i,
      .hold_i(1'b0),
      .rst_o (rst)
  );

  logic unused_room;

  ifp_line_fifo #(
      .Depth(Depth)
  ) u_dut (
      .*,
      .rst_i       (rst),
      .interlaced_i(1'b0),
      .field_i     (1'b0),
      .overflowed_o(overflowed),
      .has_room_o  (unused_room),
      .holding_o   (holding),
      .has_line_o  (has_line),
      .spoiled_o   (spoiled),
      .word_o      (word)
  );

  // Counts of this frame.
  logic [23:0] arrived_q, stored_q, read_q, watched_q, storing;
  logic [11:0] lines_stored_q, lines_taken_q;
  logic [1:0] took_q;
  logic reads_watched_q, watched_eol_q;

  assign storing = stored_q + 24'(u_dut.writes_q);

  always_ff @(posedge clk_i) begin
    took_q <= {took_q[0], take_line_i};
    reads_watched_q <= read_i && read_q == watched_q;
    arrived_q <= holding ? arrived_q + 24'(sync_i.valid) : 24'(sync_i.sof);
    if (holding ? arrived_q == watched_q : watched_i == 0)
      {watched_word_q, watched_eol_q} <= {word_i, sync_i.eol};
    stored_q <= storing;
    read_q <= read_q + 24'(read_i);
    lines_stored_q <= lines_stored_q + 12'(u_dut.ends_line_q);
    lines_taken_q <= lines_taken_q + 12'(take_line_i);
    if (!holding)
      {watched_q, stored_q, read_q, lines_stored_q, lines_taken_q} <= {watched_i, 72'd0};
  end

  always_comb begin
    assume (sync_i.valid || sync_i == '0);
    assume (!sync_i.sof || !(holding || rst));
    assume (arrived_q != '1 && lines_stored_q != '1);
    // The framer's part. has_line_o takes two clocks to show that a line was taken.
    assume (!take_line_i || (holding && has_line && took_q == '0));
    assume (!read_i || (holding && read_q < stored_q));

    if (!rst) begin
      WordsComeInOrder_A : assert (!reads_watched_q || word == watched_word_q);
      OffersOnlyWholeLines_A : assert (!take_line_i || lines_taken_q < lines_stored_q);
    end
    if (!rst && holding) begin
      LinesEndWhereTheyDid_A :
      assert (u_dut.writes_q ? stored_q != watched_q || u_dut.ends_line_q == watched_eol_q :
          !u_dut.ends_line_q);
      LosesNothingUntilSpoiled_A :
      assert (spoiled || storing + 24'(u_dut.sync_q.valid) == arrived_q);
      OverflowSpoilsTheFrame_A : assert (!overflowed || spoiled);
      AWordLeavesAfterAnOverflow_C : cover (reads_watched_q && overflowed);
      TwoLinesAreTaken_C : cover (lines_taken_q == 12'd2);

      CountsAreInOrder_I :
      assert (read_q <= stored_q && stored_q <= storing && storing <= arrived_q &&
          lines_taken_q <= lines_stored_q);
      NeverFull_I : assert (stored_q - read_q < 24'(Depth - 2));
      WritesInTurn_I : assert (u_dut.write_at_q == AddressBits'(stored_q));
      ReadsInTurn_I : assert (u_dut.read_at_q == AddressBits'(read_q));
      CountsLines_I : assert (u_dut.lines_q == lines_stored_q - lines_taken_q);
      HoldsTheWord_I :
      assert (watched_q < read_q || watched_q >= stored_q ||
          u_dut.u_words.memory[AddressBits'(watched_q)] == watched_word_q);
    end
  end
endmodule
