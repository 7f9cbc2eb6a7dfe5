// Gives each pixel's position on a coarse mesh; see ifp_mesh_axis for the rule.
//
// Latency: 2 clocks.

module ifp_mesh_position
  import ifp_pkg::*;
#(
    parameter bit Centred = 1'b0
) (
    input  logic               clk_i,
    input  sync_t              sync_i,
    input  logic        [15:0] step_x_i,
    input  logic        [15:0] step_y_i,
    input  logic        [ 3:0] last_column_i,
    input  logic        [ 2:0] last_row_i,
    output mesh_point_t        position_o
);
  logic valid_q, new_line_q;
  logic unused_bits, beyond_last_row;
  assign unused_bits = ^{sync_i.eof, sync_i.site, beyond_last_row};

  always_ff @(posedge clk_i) begin
    valid_q <= sync_i.valid;
    if (sync_i.valid) new_line_q <= sync_i.eol;
  end

  ifp_mesh_axis #(
      .Centred(Centred)
  ) u_x (
      .clk_i,
      .valid_i   ({valid_q, sync_i.valid}),
      .first_i   (sync_i.sof || new_line_q),
      .advance_i (1'b1),
      .step_i    (step_x_i),
      .last_i    (last_column_i),
      .position_o(position_o.x)
  );

  ifp_mesh_axis #(
      .Centred(Centred)
  ) u_y (
      .clk_i,
      .valid_i   ({valid_q, sync_i.valid}),
      .first_i   (sync_i.sof),
      .advance_i (new_line_q),
      .step_i    (step_y_i),
      .last_i    ({1'b0, last_row_i}),
      .position_o({beyond_last_row, position_o.y})
  );
endmodule
