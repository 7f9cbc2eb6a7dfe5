// Where the edges of the input's pixels fall among the output's, along one axis.
//
// Each input pixel advances by to_i / from_i of an output pixel, rounded up in 23 bits, so the last
// one ends on an edge. That quotient takes 26 clocks after a change of size.

module ifp_scale_axis
  import ifp_pkg::*;
(
    input logic   clk_i,
    input logic   rst_i,
    input coord_t from_i,  // at most 2048
    input coord_t to_i,    // from 1 to from_i
    input logic   next_i,  // done with this input pixel
    input logic   last_i,  // which ends the axis

    // For this input pixel, U0.11 of an output pixel. It ends in the next one if it completes.
    output logic [10:0] start_o,
    output logic [10:0] end_o,
    output logic        completes_o
);
  coord_t from_q, to_q;
  logic [11:0] remainder_q;
  logic [12:0] trial;
  logic [4:0] bits_left_q;
  logic restart_q;
  logic [22:0] step_q, position_q, next_position;  // the step is kept less one

  assign trial = 13'({remainder_q, 1'b1}) - 13'(from_q);

  always_ff @(posedge clk_i) begin
    restart_q <= rst_i || from_i != from_q || to_i != to_q;
    if (restart_q) begin
      {from_q, to_q} <= {from_i, to_i};
      remainder_q <= to_i - 1'b1;
      bits_left_q <= 5'd23;
    end else if (bits_left_q != '0) begin
      remainder_q <= trial[12] ? {remainder_q[10:0], 1'b1} : trial[11:0];
      step_q <= {step_q[21:0], !trial[12]};
      bits_left_q <= bits_left_q - 1'b1;
    end

    if (next_i) position_q <= next_position;
    if (rst_i || (next_i && last_i)) position_q <= '0;
  end

  assign {completes_o, next_position} = 24'(position_q) + 24'(step_q) + 1'b1;
  assign start_o = position_q[22:12];
  assign end_o = next_position[22:12];
endmodule
