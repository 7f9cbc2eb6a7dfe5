// Holds the chip in reset from configuration until the clocks have been stable for 255 cycles.

module ifp_power_on_reset (
    input  logic clk_i,
    input  logic release_i,   // the PLLs are locked, and nobody is asking for a reset
    output logic reset_bar_o
);
  logic released;

  // An FPGA's registers start at their initial values.
  // verilator lint_off PROCASSINIT
  logic [8:0] clocks_q = '0;
  // verilator lint_on PROCASSINIT

  ifp_cdc_level u_release (
      .clk_i,
      .level_i(release_i),
      .level_o(released)
  );

  always_ff @(posedge clk_i) clocks_q <= released ? clocks_q + 9'(!clocks_q[8]) : '0;

  assign reset_bar_o = clocks_q[8] && release_i;
endmodule
