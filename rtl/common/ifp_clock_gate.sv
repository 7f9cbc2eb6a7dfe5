// Stops a clock that leaves the chip, low and without a short pulse. It must not clock any logic.
//
// enable_i may come from any clock's register. The reset stops the output at once.

module ifp_clock_gate (
    input  logic clk_i,
    input  logic async_rst_ni,
    input  logic enable_i,
    output logic clk_o
);
  logic enable, open_q;

  ifp_cdc_level u_enable (
      .clk_i,
      .level_i(enable_i),
      .level_o(enable)
  );

  always_ff @(negedge clk_i or negedge async_rst_ni) begin
    if (!async_rst_ni) open_q <= 1'b0;
    else open_q <= enable;
  end

  assign clk_o = clk_i && open_q;
endmodule
