// Makes a synchronous reset for one clock from an asynchronous one.
//
// It asserts at once, even while the clock is stopped, and lasts for `Clocks` edges after the
// input lets go.

module ifp_cdc_reset #(
    parameter int Clocks = 4
) (
    input  logic clk_i,
    input  logic async_rst_ni,
    output logic rst_o
);
  (* async_reg = "true" *) logic [Clocks-1:0] held_q;

  always_ff @(posedge clk_i or negedge async_rst_ni) begin
    if (!async_rst_ni) held_q <= '1;
    else held_q <= held_q << 1;
  end

  assign rst_o = held_q[Clocks-1];
endmodule
