// Two pulses that cross between the same two edges of the receiver's clock would cancel.

module ifp_pulse_check #(
    parameter int Width = 1
) (
    input logic             from_clk_i,
    input logic             from_rst_i,
    input logic [Width-1:0] pulse_i,
    input logic             to_clk_i,
    input logic             to_rst_i
);
  // A count of two bits for each pulse, and those counts as the receiver last saw them.
  logic [Width-1:0] ones_q, twos_q, ones_seen_q, twos_seen_q;

  always_ff @(posedge from_clk_i) begin
    {twos_q, ones_q} <= from_rst_i ? '0 : {twos_q ^ ones_q & pulse_i, ones_q ^ pulse_i};
  end

  always_ff @(posedge to_clk_i) begin
    {twos_seen_q, ones_seen_q} <= {twos_q, ones_q};
    if (!from_rst_i && !to_rst_i) begin
      NoPulseIsLost_A : assert ((~(ones_q ^ ones_seen_q) & (twos_q ^ twos_seen_q)) == '0);
      Crossed_C : cover (ones_q != ones_seen_q);
    end
  end
endmodule
