// Follows a pixel's position along one axis of a coarse mesh.
//
// Position: pixel n lies at n * step_i, less half a node if Centred; held between node 0 and last_i.
// Formats:  step U0.16 nodes a pixel; position U4.8, cut.
// Latency:  2 clocks; valid_i[n] says that the pixel is n clocks in.

module ifp_mesh_axis #(
    parameter bit Centred = 1'b0  // nodes stand in the middle of their cells, not on the borders
) (
    input  logic        clk_i,
    input  logic [ 1:0] valid_i,
    input  logic        first_i,    // this pixel is the first along the axis
    input  logic        advance_i,  // this pixel is one further along than the one before
    input  logic [15:0] step_i,
    input  logic [ 3:0] last_i,
    output logic [11:0] position_o
);
  localparam logic signed [21:0] Start = Centred ? -22'sd32768 : '0;

  // Stops once it is past node 16.
  logic signed [21:0] exact_q;

  always_ff @(posedge clk_i) begin
    if (valid_i[0]) begin
      if (first_i) exact_q <= Start;
      else if (advance_i && exact_q[21:20] != 2'b01) exact_q <= exact_q + 22'(step_i);
    end
    if (valid_i[1]) begin
      if (exact_q < 0) position_o <= '0;
      else position_o <= exact_q[20:16] >= 5'(last_i) ? {last_i, 8'd0} : exact_q[19:8];
    end
  end
endmodule
