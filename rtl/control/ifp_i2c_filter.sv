// Synchronises one wire of a two-wire bus, and hides spikes of up to 50 ns.

module ifp_i2c_filter #(
    parameter int ClockHz = 48_000_000
) (
    input  logic clk_i,
    input  logic rst_i,
    input  logic wire_i,
    output logic level_o
);
  // One more than a spike can be sampled.
  localparam int Samples = ClockHz / 20_000_000 + 2;

  logic sample;
  logic [Samples-1:0] samples_q;

  ifp_cdc_level u_sync (
      .clk_i,
      .level_i(wire_i),
      .level_o(sample)
  );

  always_ff @(posedge clk_i) begin
    samples_q <= {samples_q[Samples-2:0], sample};
    if (samples_q == '0) level_o <= 1'b0;
    if (samples_q == '1) level_o <= 1'b1;
    if (rst_i) {samples_q, level_o} <= '1;
  end
endmodule
