// Reports a line that starts too soon or too late after the one before: the pixel clock is not at
// the rate that was asked for.

module ifp_line_timer (
    input  logic        clk_i,
    input  logic        in_frame_i,
    input  logic        starts_line_i,
    input  logic [19:0] shortest_i,
    input  logic [19:0] longest_i,
    output logic        fault_o         // one clock
);
  logic [19:0] clocks_q;
  logic early_q, late_q;

  always_ff @(posedge clk_i) begin
    fault_o <= in_frame_i && starts_line_i && (early_q || late_q);
    if (starts_line_i) begin
      clocks_q <= 20'd1;
      {early_q, late_q} <= 2'b10;
    end else if (in_frame_i) begin
      clocks_q <= clocks_q + 1'b1;
      if (clocks_q >= shortest_i) early_q <= 1'b0;
      if (clocks_q == longest_i) late_q <= 1'b1;
    end
  end
endmodule
