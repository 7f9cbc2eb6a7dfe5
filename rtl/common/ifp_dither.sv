// Evenly spread offsets, added before a value is cut to a bin. On average a sample then falls in
// each of its two nearest bins in proportion to its nearness, at the cost of one count.

module ifp_dither #(
    parameter int Axis = 0  // 0 to 2; each gives an independent sequence
) (
    input  logic       clk_i,
    input  logic       restart_i,
    input  logic       advance_i,
    output logic [7:0] offset_o    // U0.8; 0 for the first sample
);
  // 2^16 over the first three powers of the root of x^4 = x + 1, made odd.
  localparam logic [15:0] Steps[3] = '{16'd53685, 16'd43977, 16'd36025};

  logic [15:0] phase_q;

  always_ff @(posedge clk_i) begin
    if (restart_i) phase_q <= '0;
    else if (advance_i) phase_q <= phase_q + Steps[Axis];
  end

  assign offset_o = phase_q[15:8];
endmodule
