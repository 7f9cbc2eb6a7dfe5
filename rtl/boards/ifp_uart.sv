// A serial port of 8 bits, no parity and one stop bit.

module ifp_uart #(
    parameter int ClockHz = 48_000_000,
    parameter int Baud    = 460_800
) (
    input logic clk_i,
    input logic rst_i,

    input  logic       rx_i,
    output logic       received_o,  // one clock
    output logic [7:0] byte_o,

    input  logic       send_i,  // no sooner than a byte's time after the last
    input  logic [7:0] byte_i,
    output logic       tx_o
);
  localparam int BitClocks = (ClockHz + Baud / 2) / Baud;
  typedef logic [$clog2(BitClocks)-1:0] clocks_t;

  logic rx;
  clocks_t rx_clocks_q, tx_clocks_q;
  logic [3:0] rx_bits_q;  // left to sample; 0 while waiting for a start bit
  logic [8:0] tx_bits_q;

  ifp_cdc_level u_rx (
      .clk_i,
      .level_i(rx_i),
      .level_o(rx)
  );

  always_ff @(posedge clk_i) begin
    received_o <= 1'b0;
    if (rx_bits_q == '0) begin
      rx_clocks_q <= clocks_t'(BitClocks / 2);
      if (!rx) rx_bits_q <= 4'd10;
    end else if (rx_clocks_q != '0) begin
      rx_clocks_q <= rx_clocks_q - 1'b1;
    end else begin
      rx_clocks_q <= clocks_t'(BitClocks - 1);
      // A start bit that has not lasted was a spike.
      rx_bits_q   <= rx_bits_q == 4'd10 && rx ? '0 : rx_bits_q - 1'b1;
      if (rx_bits_q == 4'd1) received_o <= rx;
      else byte_o <= {rx, byte_o[7:1]};
    end
    if (rst_i) rx_bits_q <= '0;
  end

  assign tx_o = tx_bits_q[0];

  always_ff @(posedge clk_i) begin
    tx_clocks_q <= send_i || tx_clocks_q == '0 ? clocks_t'(BitClocks - 1) : tx_clocks_q - 1'b1;
    if (send_i) tx_bits_q <= {byte_i, 1'b0};
    else if (tx_clocks_q == '0) tx_bits_q <= {1'b1, tx_bits_q[8:1]};
    if (rst_i) {tx_bits_q, tx_clocks_q} <= '1;
  end
endmodule
