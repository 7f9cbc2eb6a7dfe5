// The FIFO between any two clocks, which may also stop: no word is lost, repeated or overtaken.

module ifp_cdc_fifo_proof #(
    parameter int AddressBits = 4
) (
    input logic                 write_clk_i,
    input logic                 read_clk_i,
    input logic                 write_i,
    input logic                 data_i,
    input logic                 read_i,
    input logic [AddressBits:0] watched_i     // one word in every two laps stands for all
);
  typedef logic [AddressBits:0] count_t;
  localparam count_t Depth = 2 ** AddressBits;

  // The reader leaves its reset after the writer, which then waits for the reader's pointer.
  logic write_rst, read_rst, settling;

  ifp_proof_reset #(
      .Clocks(1)
  ) u_write_reset (
      .clk_i (write_clk_i),
      .hold_i(1'b0),
      .rst_o (write_rst)
  );

  ifp_proof_reset u_read_reset (
      .clk_i (read_clk_i),
      .hold_i(write_rst),
      .rst_o (read_rst)
  );

  ifp_proof_reset u_settling (
      .clk_i (write_clk_i),
      .hold_i(read_rst),
      .rst_o (settling)
  );

  logic full, valid, data;

  ifp_cdc_fifo #(
      .Width      (1),
      .AddressBits(AddressBits)
  ) u_dut (
      .*,
      .write_rst_i(write_rst),
      .write_i    (write_i && !settling),
      .full_o     (full),
      .read_rst_i (read_rst),
      .valid_o    (valid),
      .data_o     (data)
  );

  count_t written_q, delivered_q, watched_q, held, last_write_gray_q, last_read_gray_q;
  logic [2:0] asked_q;
  logic watched_data_q;

  assign held = written_q - delivered_q;

  always_ff @(posedge write_clk_i) begin
    last_write_gray_q <= u_dut.write_gray_q;
    if (write_i && !full) written_q <= written_q + 1'b1;
    if (write_i && !full && written_q == watched_q) watched_data_q <= data_i;
    if (settling) {written_q, watched_q} <= {count_t'(0), watched_i};
  end

  always_ff @(posedge read_clk_i) begin
    last_read_gray_q <= u_dut.read_gray_q;
    asked_q <= !settling && !valid && read_i && held != 0 ? {asked_q[1:0], 1'b1} : '0;
    if (valid) delivered_q <= delivered_q + 1'b1;
    if (read_rst) {delivered_q, asked_q} <= '0;
  end

  function automatic count_t binary(count_t gray);
    for (int n = AddressBits - 1; n >= 0; n--) gray[n] ^= gray[n+1];
    return gray;
  endfunction

  // The pointers and their copies, oldest first, and how far each is beyond the oldest.
  count_t grays[6], leads[6];
  logic [4:0] in_turn;

  always_comb begin
    grays = '{
        u_dut.read_gray_seen,
        u_dut.u_read_pointer.first_q,
        u_dut.read_gray_q,
        u_dut.write_gray_seen,
        u_dut.u_write_pointer.first_q,
        u_dut.write_gray_q
    };
    for (int n = 0; n < 6; n++) leads[n] = binary(grays[n]) - binary(grays[0]);
    for (int n = 0; n < 5; n++) in_turn[n] = leads[n] <= leads[n+1];

    if (settling) begin
      ResetsTheWriter_I : assert (write_rst || {u_dut.write_q, grays[5]} == '0);
      if (!u_read_reset.held_q[0]) begin
        ResetsTheReader_I : assert ({u_dut.read_q, grays[2], grays[4], valid} == '0);
        ResetsTheCounts_I : assert ({delivered_q, asked_q} == '0);
      end
      ResetsTheReadersCopy_I : assert (read_rst || {grays[3], last_read_gray_q} == '0);
      ResetsTheWritersCopy_I : assert (u_settling.held_q[0] || grays[1] == '0);
    end else begin
      // One more word may be waiting at the output.
      NeverOverfull_A : assert (held <= Depth + count_t'(valid));
      NothingFromNowhere_A : assert (!valid || held != 0);
      InOrder_A : assert (!valid || delivered_q != watched_q || data == watched_data_q);
      ComesInThreeClocks_A : assert (valid || !asked_q[2]);
      WritePointerMovesOneBit_A : assert ($countones(u_dut.write_gray_q ^ last_write_gray_q) <= 1);
      ReadPointerMovesOneBit_A : assert ($countones(u_dut.read_gray_q ^ last_read_gray_q) <= 1);
      Fills_C : cover (full);
      TheWatchedWordComes_C : cover (valid && delivered_q == watched_q && watched_q != 0);

      CopiesTrailThePointers_I : assert (in_turn == '1 && leads[5] <= Depth);
      PointersFollowTheCounts_I :
      assert (u_dut.write_q == written_q && binary(
          u_dut.write_gray_q
      ) == written_q && u_dut.read_q == delivered_q + count_t'(valid) && binary(
          u_dut.read_gray_q
      ) == u_dut.read_q);
      HoldsTheWord_I :
      assert (count_t'(watched_q - u_dut.read_q) >= count_t'(written_q - u_dut.read_q) ||
          u_dut.u_words.memory[AddressBits'(watched_q)] == watched_data_q);
      OneClockBringsThePointer_I : assert (valid || !asked_q[0] || leads[4] != leads[2]);
      TwoClocksShowIt_I : assert (valid || !asked_q[1] || leads[3] != leads[2]);
    end
  end
endmodule
