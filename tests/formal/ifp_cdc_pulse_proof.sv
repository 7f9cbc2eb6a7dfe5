// Pulses between any two clocks: each arrives once, if they are three of the receiver's clocks apart.

module ifp_cdc_pulse_proof (
    input logic from_clk_i,
    input logic to_clk_i,
    input logic pulse_i
);
  logic from_rst, to_rst, sends, arrives;
  logic [2:0] sent_q, received_q, sent_before_q[3];

  ifp_proof_reset u_from_reset (
      .clk_i (from_clk_i),
      .hold_i(1'b0),
      .rst_o (from_rst)
  );

  ifp_proof_reset #(
      .Clocks(3)
  ) u_to_reset (
      .clk_i (to_clk_i),
      .hold_i(from_rst),
      .rst_o (to_rst)
  );

  assign sends = pulse_i && !to_rst && sent_before_q[2] == sent_q;

  ifp_cdc_pulse u_dut (
      .from_clk_i,
      .from_rst_i(from_rst),
      .pulse_i   (sends),
      .to_clk_i,
      .to_rst_i  (to_rst),
      .pulse_o   (arrives)
  );

  always_ff @(posedge from_clk_i) sent_q <= from_rst ? '0 : sent_q + 3'(sends);

  always_ff @(posedge to_clk_i) begin
    sent_before_q <= '{sent_q, sent_before_q[0], sent_before_q[1]};
    received_q <= to_rst ? '0 : received_q + 3'(arrives);
  end

  always_comb begin
    if (!to_rst) begin
      EachArrivesOnceInThreeClocks_A : assert (received_q + 3'(arrives) == sent_before_q[2]);
      TwoArrive_C : cover (received_q == 3'd2);
    end
  end
endmodule
