// Turns rows of 8-bit YCbCr 4:2:2 into M420: two lines of luma, and then one of their mean chroma.
// Both sides must be even.
//
// The chroma leaves at a word a clock, which can outlast the blanking, so the next row's luma waits
// in a queue. That row gives only a word in two clocks, and the queue has emptied when it ends.
//
// Rounding: to nearest, halves up.

module ifp_m420
  import ifp_pkg::*;
#(
    parameter int MaxWidth = 1920  // pixels in the longest line
) (
    input  logic         clk_i,
    input  logic         rst_i,
    input  sync_t        sync_i,    // its site is the parity of the row and the column
    input  logic  [ 7:0] chroma_i,
    input  logic  [ 7:0] luma_i,
    output sync_t        sync_o,
    output logic  [15:0] bytes_o
);
  localparam int PairBits = $clog2(MaxWidth / 2), QueueBits = $clog2(MaxWidth / 4 + 8);

  // A pair of pixels reads the chroma above it in its first step, and is stored in its fourth. The
  // next pair is at least two clocks behind, so each register serves for two steps.
  logic [3:0] steps_q;
  logic [7:0] even_chroma_q, even_luma_q;
  logic [1:0][7:0] luma_q, chroma1_q, chroma2_q, mean_q, stored, stored_q;
  logic [PairBits-1:0] pair_at_q, pair_at2_q, write_at_q, burst_at_q, last_pair_q;
  logic starts_q, is_lower_q, ends_rows_q, last_rows_q, bursts_q, burst_ends;
  sync_t pair_q;

  assign burst_ends = burst_at_q == last_pair_q;

  always_ff @(posedge clk_i) begin
    steps_q <= {steps_q[2:0], sync_i.valid && sync_i.site[0]};
    if (sync_i.valid && !sync_i.site[0])
      {even_chroma_q, even_luma_q, starts_q} <= {chroma_i, luma_i, sync_i.sof};
    if (sync_i.valid && sync_i.site[0]) begin
      {luma_q, chroma1_q} <= {even_luma_q, luma_i, even_chroma_q, chroma_i};
      pair_q <= sync_i;
      pair_q.sof <= starts_q;
      pair_at_q <= pair_q.eol ? '0 : pair_at_q + 1'b1;
    end
    if (steps_q[1]) begin
      {chroma2_q, pair_at2_q}   <= {chroma1_q, pair_at_q};
      {is_lower_q, ends_rows_q} <= {pair_q.site[1], pair_q.site[1] && pair_q.eol};
    end
    if (steps_q[2]) begin
      write_at_q <= pair_at2_q;
      for (int n = 0; n < 2; n++) begin
        mean_q[n] <=
            is_lower_q ? 8'((9'(stored_q[n]) + 9'(chroma2_q[n]) + 1'b1) >> 1) : chroma2_q[n];
      end
    end

    if (bursts_q) {bursts_q, burst_at_q} <= {!burst_ends, burst_at_q + 1'b1};
    if (steps_q[3] && ends_rows_q) begin
      {bursts_q, burst_at_q} <= {1'b1, PairBits'(0)};
      {last_pair_q, last_rows_q} <= {write_at_q, pair_q.eof};
    end
    if (rst_i) {steps_q, bursts_q, pair_q.eol} <= 6'd1;
  end

  // The next row writes behind the burst's reads.
  ifp_ram #(
      .Width(16),
      .Depth(2 ** PairBits)
  ) u_chroma (
      .write_clk_i    (clk_i),
      .write_i        (steps_q[3]),
      .write_address_i(write_at_q),
      .write_data_i   (mean_q),
      .read_clk_i     (clk_i),
      .read_i         (bursts_q || (steps_q[0] && pair_q.site[1])),
      .read_address_i (bursts_q ? burst_at_q : pair_at_q),
      .read_data_o    (stored)
  );

  logic [QueueBits-1:0] push_at_q, pop_at_q;
  logic [17:0] queued, queued_q;
  logic pops;

  assign pops = push_at_q != pop_at_q && !bursts_q;

  ifp_ram #(
      .Width(18),
      .Depth(2 ** QueueBits)
  ) u_luma (
      .write_clk_i    (clk_i),
      .write_i        (steps_q[0]),
      .write_address_i(push_at_q),
      .write_data_i   ({pair_q.sof, pair_q.eol, luma_q}),
      .read_clk_i     (clk_i),
      .read_i         (pops),
      .read_address_i (pop_at_q),
      .read_data_o    (queued)
  );

  logic [1:0] popped_q, burst_q, burst_ended_q;

  always_ff @(posedge clk_i) begin
    if (steps_q[0]) push_at_q <= push_at_q + 1'b1;
    if (pops) pop_at_q <= pop_at_q + 1'b1;
    popped_q <= {popped_q[0], pops};
    burst_q <= {burst_q[0], bursts_q};
    burst_ended_q <= {burst_ended_q[0], burst_ends};
    if (popped_q[0]) queued_q <= queued;
    if (burst_q[0] || steps_q[1]) stored_q <= stored;
    if (rst_i) {push_at_q, pop_at_q, popped_q, burst_q} <= '0;
  end

  always_comb begin
    sync_o = '0;
    if (popped_q[1]) {sync_o.valid, sync_o.sof, sync_o.eol} = {1'b1, queued_q[17:16]};
    if (burst_q[1])
      {sync_o.valid, sync_o.eol, sync_o.eof} = {
        1'b1, burst_ended_q[1], burst_ended_q[1] && last_rows_q
      };
  end
  assign bytes_o = burst_q[1] ? stored_q : queued_q[15:0];

  logic unused_flags;
  assign unused_flags = ^{pair_q.valid, pair_q.site[0]};
endmodule
