// The reset synchroniser, with an input that may change at any time and a clock that may stop.

module ifp_cdc_reset_proof #(
    parameter int Clocks = 4
) (
    input logic clk_i,
    input logic async_rst_ni
);
  logic starting, rst;
  logic [3:0] edges_q;

  ifp_proof_reset u_start (
      .clk_i,
      .hold_i(1'b0),
      .rst_o (starting)
  );

  logic let_go;
  assign let_go = async_rst_ni && !starting;

  ifp_cdc_reset #(
      .Clocks(Clocks)
  ) u_dut (
      .clk_i,
      .async_rst_ni(let_go),
      .rst_o       (rst)
  );

  always_ff @(posedge clk_i or negedge let_go) begin
    if (!let_go) edges_q <= '0;
    else if (edges_q != '1) edges_q <= edges_q + 1'b1;
  end

  always_comb begin
    AssertsAtOnce_A : assert (let_go || rst);
    LastsItsClocks_A : assert (rst == (edges_q < 4'(Clocks)));
    LetsGo_C : cover (!rst);
  end
endmodule
