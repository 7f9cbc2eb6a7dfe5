// The sine at the middle of one of 1,024 parts of a cycle, from a table of a quarter of them.
//
// Formats:  U0.10 in, S1.9 out.
// Latency:  3 steps.
module ifp_sine (
    input  logic               clk_i,
    input  logic               step_i,
    input  logic        [ 9:0] phase_i,
    output logic signed [10:0] sine_o
);
  logic [9:0] quarter[256];

  for (genvar n = 0; n < 256; n++) begin : gen_quarter
    localparam int Value = $rtoi(512.0 * $sin((n + 0.5) * 3.141592653589793 / 512.0) + 0.5);
    assign quarter[n] = 10'(Value);
  end

  logic [7:0] index_q;
  logic [9:0] magnitude_q;
  logic [1:0] negative_q;

  always_ff @(posedge clk_i) begin
    if (step_i) begin
      index_q <= phase_i[8] ? ~phase_i[7:0] : phase_i[7:0];
      negative_q <= {negative_q[0], phase_i[9]};
      magnitude_q <= quarter[index_q];
      sine_o <= negative_q[1] ? -11'(magnitude_q) : 11'(magnitude_q);
    end
  end
endmodule
