// Lets a serial port be the chip's I2C host. docs/boards.md has the protocol.
//
// Each step on the bus takes less time than its request, so nothing needs a buffer. From its start
// condition to its stop the bridge has the chip to itself, and the pins see nothing. A second of
// silence gives the chip back, so that stray bytes cannot lock a host out.

module ifp_uart_bridge #(
    parameter int ClockHz = 48_000_000
) (
    input  logic clk_i,
    input  logic async_rst_ni,
    input  logic rx_i,
    output logic tx_o,

    input  logic pin_scl_i,
    input  logic pin_sda_i,
    output logic pin_sda_low_o,

    output logic chip_scl_o,
    output logic chip_sda_o,
    input  logic chip_sda_low_i
);
  localparam logic [2:0] Start = 0, Stop = 1, Write = 2, Read = 3, ReadLast = 4;

  // Every reply waits these 25 us, so that a quick step's cannot run into a slow one's.
  localparam int StepClocks = ClockHz / 40_000;

  logic rst, received, executes, armed_q, owns_bus_q, waiting_q, replies, busy, scl, sda_low;
  logic [7:0] request, operand, reply;
  logic [2:0] step_q, step_in_hand_q;
  logic [3:0] high_bits_q;
  logic [8:0] bits;
  logic [$clog2(StepClocks+1)-1:0] pace_q;
  logic [$clog2(ClockHz+1)-1:0] patience_q;

  ifp_cdc_reset u_reset (
      .clk_i,
      .async_rst_ni,
      .rst_o(rst)
  );

  ifp_uart #(
      .ClockHz(ClockHz)
  ) u_uart (
      .clk_i,
      .rst_i     (rst),
      .rx_i,
      .received_o(received),
      .byte_o    (request),
      .send_i    (replies),
      .byte_i    (reply),
      .tx_o
  );

  ifp_i2c_master #(
      .ClockHz(ClockHz)
  ) u_master (
      .clk_i,
      .rst_i     (rst),
      .slow_i    (1'b0),
      .start_i   (executes && step_q == Start),
      .transfer_i(executes && step_q >= Write),
      .stop_i    (executes && step_q == Stop),
      .bits_i    (step_q == Write ? {operand, 1'b1} : {8'hFF, step_q >= ReadLast}),
      .bits_o    (bits),
      .busy_o    (busy),
      .scl_o     (scl),
      .sda_low_o (sda_low),
      .sda_i     (!sda_low && !chip_sda_low_i)
  );

  assign executes = received && !request[7] && armed_q;
  assign operand = {high_bits_q, request[3:0]};
  assign replies = waiting_q && !busy && pace_q == '0;
  assign reply = step_in_hand_q >= Read ? bits[8:1] : 8'(step_in_hand_q == Write && bits[0]);

  assign chip_scl_o = owns_bus_q ? scl : pin_scl_i;
  assign chip_sda_o = owns_bus_q ? !sda_low && !chip_sda_low_i : pin_sda_i;
  assign pin_sda_low_o = chip_sda_low_i && !owns_bus_q;

  always_ff @(posedge clk_i) begin
    if (received) armed_q <= request[7];
    if (received && request[7]) {step_q, high_bits_q} <= request[6:0];
    if (pace_q != '0) pace_q <= pace_q - 1'b1;
    if (owns_bus_q) patience_q <= patience_q - 1'b1;
    if (replies) waiting_q <= 1'b0;
    if (replies && step_in_hand_q == Stop || patience_q == '0) owns_bus_q <= 1'b0;
    if (executes) begin
      {step_in_hand_q, waiting_q} <= {step_q, 1'b1};
      pace_q <= $bits(pace_q)'(StepClocks);
      patience_q <= $bits(patience_q)'(ClockHz);
      if (step_q == Start) owns_bus_q <= 1'b1;
    end
    if (rst) {armed_q, waiting_q, owns_bus_q} <= '0;
  end
endmodule
