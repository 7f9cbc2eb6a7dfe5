// Packs one sample a pixel into pairs of bytes: its top 8 bits, or as CSI-2's RAW10, in which a byte
// of low bits follows each four. Samples of 0 fill a line's last pair, or its last four.
//
// Latency: 2 clocks, and up to 4 more at the end of a line.

module ifp_sample_packer
  import ifp_pkg::*;
(
    input  logic         clk_i,
    input  logic         rst_i,
    input  logic         raw10_i,
    input  sync_t        sync_i,
    input  logic  [ 9:0] sample_i,
    output sync_t        sync_o,
    output logic  [15:0] bytes_o
);
  // Eight samples of RAW10 make five words. If a line ends on the first four, the fifth place
  // takes their low bits out.
  localparam logic [7:0] Raw10Words = 8'b1101_1010;

  sync_t held_q;
  logic [9:0] sample_q;
  logic [7:0] earlier_q, low_bits_q, low_bits;
  logic [2:0] place_q;
  logic filling_q, starts_q, emits, may_end, ends;

  assign emits = held_q.valid && (raw10_i ? Raw10Words[place_q] : place_q[0]);
  // A fifth sample that is real starts another four.
  assign may_end = raw10_i ? place_q == 3'd7 || (place_q == 3'd4 && filling_q) : place_q[0];
  assign ends = held_q.eol && may_end;
  assign low_bits = {sample_q[1:0], low_bits_q[7:2]};

  always_ff @(posedge clk_i) begin
    filling_q <= held_q.eol && !ends;
    if (held_q.eol && !ends) sample_q <= '0;
    else held_q <= sync_i;
    if (sync_i.valid) sample_q <= sample_i;
    if (sync_i.sof) starts_q <= 1'b1;

    sync_o <= '0;
    if (held_q.valid) begin
      place_q <= ends ? '0 : place_q + 1'b1;
      {earlier_q, low_bits_q} <= {sample_q[9:2], low_bits};
    end
    if (emits) begin
      sync_o   <= '{valid: 1'b1, sof: starts_q, eol: ends, eof: ends && held_q.eof, site: '0};
      starts_q <= 1'b0;
      if (raw10_i && place_q == 3'd4) bytes_o <= {low_bits_q, sample_q[9:2]};
      else if (raw10_i && place_q == 3'd7) bytes_o <= {sample_q[9:2], low_bits};
      else bytes_o <= {earlier_q, sample_q[9:2]};
    end
    if (rst_i) {held_q, place_q, starts_q, sync_o} <= '0;
  end

  logic unused_flags;
  assign unused_flags = ^{held_q.sof, held_q.site};
endmodule
