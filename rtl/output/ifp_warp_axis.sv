// Places one coordinate of a mesh's position in the source. Within half a pixel of the outermost
// pixel's centre, it takes that pixel.
//
// Latency: 2 clocks.
module ifp_warp_axis (
    input logic        clk_i,
    input logic [ 1:0] valid_i,
    input logic [15:0] position_i,  // U11.5, with 256 added
    input logic [11:0] last_i,      // the size, less one

    output logic        inside_o,
    output logic [10:0] index_o,
    output logic [ 4:0] fraction_o
);
  logic signed [11:0] index_q;
  logic [4:0] fraction_q;

  always_ff @(posedge clk_i) begin
    if (valid_i[0]) {index_q, fraction_q} <= {12'(position_i[15:5]) - 12'd256, position_i[4:0]};
    if (valid_i[1]) begin
      if (index_q < 0) begin
        {inside_o, index_o, fraction_o} <= {index_q == '1 && fraction_q[4], 16'd0};
      end else begin
        inside_o <= {index_q, fraction_q[4]} <= {last_i, 1'b0};
        index_o <= index_q[10:0];
        fraction_o <= index_q == last_i ? '0 : fraction_q;
      end
    end
  end
endmodule
