// Brings levels into this clock's domain through two flip-flops each.
//
// Safe for independent bits, or for a word of which one bit changes at a time. Each must come
// straight from a register or a pin. Constraint: a false path, or a delay limit, into first_q.

module ifp_cdc_level #(
    parameter int Width = 1
) (
    input  logic             clk_i,
    input  logic [Width-1:0] level_i,
    output logic [Width-1:0] level_o
);
  (* async_reg = "true" *) logic [Width-1:0] first_q, second_q;

  always_ff @(posedge clk_i) begin
    first_q  <= level_i;
    second_q <= first_q;
  end

  assign level_o = second_q;
endmodule
