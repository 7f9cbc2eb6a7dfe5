// The vertical half of the line window, RAM and drain included, for any size and any gaps.

module ifp_column_window_proof
  import ifp_pkg::*;
#(
    parameter int Taps = 3
) (
    input logic         clk_i,
    input logic         go_i,
    input logic         noise_i,
    input coord_t [1:0] next_last_i,
    input coord_t [1:0] next_mark_i,
    input logic   [1:0] next_order_i
);
  localparam int Radius = Taps / 2;
  localparam logic [1:0] Pass = 0, Pause = 1, Replay = 2;
  localparam logic [23:0] FirstOutput = {12'(Radius), 12'd0};

  logic rst, data, taps[Taps];
  sync_t sync, window_sync;

  ifp_proof_reset #(
      .Clocks(6)
  ) u_reset (
      .clk_i,
      .hold_i(1'b0),
      .rst_o (rst)
  );

  ifp_proof_stream #(
      .Vertical(1'b1),
      .Taps    (Taps)
  ) u_stream (
      .*,
      .rst_i        (rst),
      .sync_o       (sync),
      .data_o       (data),
      .window_sync_i(window_sync),
      .taps_i       (taps)
  );

  ifp_column_window #(
      .Width(1),
      .Rows (Taps)
  ) u_dut (
      .clk_i,
      .rst_i   (rst),
      .sync_i  (sync),
      .data_i  (data),
      .sync_o  (window_sync),
      .column_o(taps)
  );

  // The next pixel, counting the drained lines, at the input and up to four clocks further on.
  coord_t [1:0] next, last, mark, mirroring, writing;
  coord_t [3:0][1:0] next_q;
  coord_t column, added;
  logic [1:0] state;

  assign {last, mark} = {u_stream.last_q, u_stream.mark_q};
  assign state = u_dut.u_drain.state_q;
  assign column = coord_t'(u_dut.u_drain.column_q);
  assign added = coord_t'(u_dut.u_drain.added_q);
  assign next = state != Pass ? {last[1] + added, column} : u_stream.over_q ? '0 : u_stream.at_q;
  assign {writing, mirroring} = next_q[3:2];

  always_ff @(posedge clk_i) next_q <= {next_q[2:0], next};

  // The drain.
  always_comb begin
    if (!rst && state == Pass) begin
      FollowsTheInput_I : assert (added == 0 && column == next[0] && !u_dut.u_drain.line_ends_q);
      KnowsTheLastColumn_I : assert (column == 0 || 12'(u_dut.read_column) == column - 1'b1);
      TimesTheGap_I :
      assert (next[1] == 0 || int'(u_dut.u_drain.idle_q) + int'(u_stream.gap_q) > 8);
      EndsWithTheFrame_I : assert (!u_stream.over_q || next_q[3] != '0);
    end else if (!rst) begin
      DrainsAfterTheFrame_I : assert (u_stream.over_q && added inside {[1 : 12'(Radius)]});
      KnowsTheWidth_I : assert (12'(u_dut.u_drain.last_but_one_q) == last[0] - 1'b1);
      ReplaysWholeLines_I :
      assert ((state == Replay ? column <= last[0] : state == Pause && column == 0) &&
          u_dut.u_drain.line_ends_q == (column == last[0]));
      KeepsTheSite_I :
      assert (u_dut.u_drain.site_q == (u_stream.order_q ^ {next[1][0], column[0]}));
      PausesForTheGap_I : assert (u_dut.u_drain.pause_q >= 8);
    end
  end

  // The RAM, and the mirrors after it.
  logic signed [13:0] newest;  // the row that the marked column last took
  logic [Radius:0] passed;
  logic [Taps-2:0] expected, known;
  assign newest = 14'(writing[1]) - 14'(mark[0] >= writing[0]);

  ifp_proof_mirror #(
      .Taps(Taps - 1)
  ) u_expected (
      .newest_i(newest),
      .last_i  (last[1]),
      .mark_i  (mark[1]),
      .taps_o  (expected)
  );

  always_comb begin
    for (int n = 0; n <= Radius; n++) passed[n] = int'(mirroring[1]) > n;
    for (int n = 0; n < Taps - 1; n++) begin
      known[n] = int'(newest) >= Radius || int'(newest) >= Taps - 2 - n;
    end

    if (!rst) begin
      HoldsTheColumn_I : assert (((u_dut.u_lines.memory[mark[0][10:0]] ^ expected) & known) == '0);
      CountsTheLines_I : assert (u_dut.lines_q == passed);
      StartsOnce_I : assert (u_dut.starts_q == (mirroring <= FirstOutput));
      WritesWhereItRead_I :
      assert (u_dut.wraps_q ? mirroring[0] == 0 : 12'(u_dut.write_column_q) + 1'b1 == mirroring[0]);
      TrailsByItsRadius_I :
      assert (u_stream.window_at_q == (writing < FirstOutput ? '0 : writing - FirstOutput));
    end
  end
endmodule
