// One channel of AXI4-Lite or AXI4-Stream.

module ifp_handshake_check #(
    parameter int Width = 1
) (
    input logic             clk_i,
    input logic             rst_i,
    input logic             valid_i,
    input logic             ready_i,
    input logic [Width-1:0] data_i
);
  logic waits_q;
  logic [Width-1:0] data_q;

  always_ff @(posedge clk_i) begin
    {waits_q, data_q} <= {!rst_i && valid_i && !ready_i, data_i};
    if (waits_q && !rst_i) begin
      AnOfferStands_A : assert (valid_i);
      AnOfferKeepsItsData_A : assert (!valid_i || data_i == data_q);
      TakenAfterAWait_C : cover (ready_i);
    end
  end
endmodule
