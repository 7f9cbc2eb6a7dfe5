// Any stream that keeps the rules of ifp_pkg, and the check of a window's output for it.
//
// A window never looks at its data. So one row or column, which may be any, has a single 1, and all
// other pixels are arbitrary: if its taps are right, they are right for every picture.

module ifp_proof_stream
  import ifp_pkg::*;
#(
    parameter bit Vertical = 1'b1,
    parameter int Taps     = 3
) (
    input logic clk_i,
    input logic rst_i,

    input logic         go_i,         // or an idle clock
    input logic         noise_i,
    input coord_t [1:0] next_last_i,  // y and x, of the next frame
    input coord_t [1:0] next_mark_i,
    input logic   [1:0] next_order_i,

    output sync_t sync_o,
    output logic  data_o,
    input  sync_t window_sync_i,
    input  logic  taps_i       [Taps]
);
  localparam int Radius = Taps / 2, Along = Vertical ? 1 : 0, Across = 1 - Along;
  localparam int LineGap = 8;

  coord_t [1:0] last_q, mark_q, at_q, window_at_q;
  logic [1:0] order_q;
  logic [3:0] gap_q, window_gap_q;
  logic over_q;

  function automatic logic is_legal(coord_t [1:0] last, coord_t [1:0] mark);
    return last[0] inside {[15 : 1279]} && last[0][0] && last[1] inside {[15 : 2047]} &&
        mark[0] <= last[0] && mark[1] <= last[1];
  endfunction

  function automatic sync_t flags_at(coord_t [1:0] at);
    return
    '{
        valid: 1'b1,
        sof: at == '0,
        eol: at[0] == last_q[0],
        eof: at == last_q,
        site: order_q ^ {at[1][0], at[0][0]}
    }
    ;
  endfunction

  assign sync_o = go_i && !over_q && gap_q == 0 ? flags_at(at_q) : '0;
  assign data_o = sync_o.valid && at_q[Across] == mark_q[Across] ? at_q == mark_q : noise_i;

  always_ff @(posedge clk_i) begin
    if (gap_q != 0) gap_q <= gap_q - 1'b1;
    if (sync_o.valid) at_q[0] <= at_q[0] + 1'b1;
    if (sync_o.eol) {gap_q, at_q} <= {4'(LineGap), at_q[1] + 1'b1, 12'd0};
    if (sync_o.eof) over_q <= 1'b1;

    if (window_gap_q != 0) window_gap_q <= window_gap_q - 1'b1;
    if (window_sync_i.valid) window_at_q[0] <= window_at_q[0] + 1'b1;
    if (window_sync_i.eol)
      {window_gap_q, window_at_q} <= {4'(LineGap), window_at_q[1] + 1'b1, 12'd0};

    if (window_sync_i.eof || rst_i) begin
      {last_q, mark_q, order_q}   <= {next_last_i, next_mark_i, next_order_i};
      {over_q, at_q, window_at_q} <= '0;
    end
    if (rst_i) {gap_q, window_gap_q} <= '0;
  end

  logic watched;
  logic [Taps-1:0] taps, expected;
  assign watched = window_sync_i.valid && window_at_q[Across] == mark_q[Across];

  ifp_proof_mirror #(
      .Taps(Taps)
  ) u_expected (
      .newest_i(14'(window_at_q[Along]) + 14'(Radius)),
      .last_i  (last_q[Along]),
      .mark_i  (mark_q[Along]),
      .taps_o  (expected)
  );

  always_comb begin
    for (int n = 0; n < Taps; n++) taps[n] = taps_i[n];

    assume (is_legal(next_last_i, next_mark_i));
    if (!rst_i) begin
      FlagsDescribeTheCentre_A :
      assert (window_sync_i == '0 || window_sync_i == flags_at(window_at_q));
      TapsAreRight_A : assert (!watched || taps == expected);
      LinesLeaveTheirGap_A : assert (!window_sync_i.valid || window_gap_q == 0);
      MirrorsAtTheStart_C : cover (watched && taps_i[0] && taps_i[Taps-1]);

      StaysInTheFrame_I : assert (is_legal(last_q, mark_q) && at_q[0] <= last_q[0]);
      EndsAfterTheLastLine_I :
      assert (over_q ? at_q == {last_q[1] + 1'b1, 12'd0} : at_q[1] <= last_q[1]);
      GapsAreShort_I : assert (gap_q <= 4'(LineGap) && window_gap_q <= 4'(LineGap));
    end
  end
endmodule
