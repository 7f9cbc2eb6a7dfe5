// Carries one-clock pulses to another clock, as the changes of a level.
//
// Pulses on one bit must be three clocks of the receiver apart. Reset both sides together.

module ifp_cdc_pulse #(
    parameter int Width = 1  // independent pulses
) (
    input  logic             from_clk_i,
    input  logic             from_rst_i,
    input  logic [Width-1:0] pulse_i,
    input  logic             to_clk_i,
    input  logic             to_rst_i,
    output logic [Width-1:0] pulse_o
);
  logic [Width-1:0] toggle_q, arrived, seen_q;

  always_ff @(posedge from_clk_i) toggle_q <= from_rst_i ? '0 : toggle_q ^ pulse_i;

  ifp_cdc_level #(
      .Width(Width)
  ) u_level (
      .clk_i  (to_clk_i),
      .level_i(toggle_q),
      .level_o(arrived)
  );

  always_ff @(posedge to_clk_i) begin
    seen_q  <= arrived;
    pulse_o <= to_rst_i ? '0 : arrived ^ seen_q;
  end
endmodule
