// The AS0260's daisy chain, from each chip's CHAIN to the next one's SADDR. The code is our own.
//
// The wire rests low. A message is 20 bits of a microsecond: a 1, a slot and a word, top bit first.
// Only the master sends, and the others pass the wire on. Every chip keeps the word, the master too.
// A message for slot 0 starts the sensors: each chip waits for as long as it takes to reach the last.

module ifp_chain #(
    parameter int ClockHz = 48_000_000
) (
    input logic       clk_i,
    input logic       rst_i,
    input logic       enable_i,
    input logic       master_i,
    input logic [3:0] position_i, // chips after this one

    input  logic saddr_i,
    output logic chain_o,

    input  logic        send_i,
    input  logic [18:0] message_i,
    input  logic [ 2:0] slot_i,
    output logic [15:0] word_o,
    output logic        start_o     // 8 clocks
);
  localparam int BitClocks = (ClockHz + 500_000) / 1_000_000;
  typedef logic [$clog2(BitClocks)-1:0] tick_t;

  logic saddr, level, level_q;
  logic [19:0] sending_q, received_q;
  tick_t send_tick_q, receive_tick_q;

  ifp_cdc_level u_saddr (
      .clk_i,
      .level_i(saddr_i),
      .level_o(saddr)
  );

  assign level = master_i ? sending_q[19] : saddr;

  always_ff @(posedge clk_i) begin
    if (sending_q != '0) begin
      send_tick_q <= send_tick_q == '0 ? tick_t'(BitClocks - 1) : send_tick_q - 1'b1;
      if (send_tick_q == '0) sending_q <= sending_q << 1;
    end
    if (send_i) {sending_q, send_tick_q} <= {1'b1, message_i, tick_t'(BitClocks - 1)};
    {level_q, chain_o} <= {level, level && enable_i};
    if (rst_i) sending_q <= '0;
  end

  logic receiving_q;
  logic [15:0] words_q[8];
  logic [5:0] countdown_q;

  assign word_o = words_q[slot_i];

  always_ff @(posedge clk_i) begin
    if (countdown_q != '0) countdown_q <= countdown_q - 1'b1;
    start_o <= countdown_q inside {[1 : 8]};

    if (!receiving_q) begin
      {receiving_q, received_q} <= {enable_i && level && !level_q, 20'd0};
      receive_tick_q <= tick_t'(BitClocks / 2);
    end else if (received_q[19]) begin
      receiving_q <= 1'b0;
      words_q[received_q[18:16]] <= received_q[15:0];
      // A hop is a register and a synchroniser, which takes one or two clocks.
      if (received_q[18:16] == '0)
        countdown_q <= 6'd8 + {1'b0, position_i, 1'b0} + 6'(position_i[3:1]);
    end else if (receive_tick_q == '0) begin
      {received_q, receive_tick_q} <= {received_q[18:0], level, tick_t'(BitClocks - 1)};
      // A glitch is no start.
      receiving_q <= level || received_q != '0;
    end else begin
      receive_tick_q <= receive_tick_q - 1'b1;
    end
    if (rst_i) {receiving_q, countdown_q} <= '0;
  end
endmodule
