// Deserialises two lanes of HiSPi in an ECP5's I/O cells, on its left or right edge.
//
// The cells give four bits for each period of clk_o, which is half the link's clock, and every second
// period has a byte. Release rst_i while the link's clock is still, so that both lanes start in step.
module ifp_ecp5_hispi (
    input logic       rst_i,
    input logic       link_clk_i,  // both edges are in the middle of a bit
    input logic [1:0] lanes_i,

    output logic            clk_o,
    output logic            valid_o,
    output logic [1:0][7:0] bits_o    // the first in bit 0
);
  logic edge_clk;
  logic [1:0][3:0] nibbles;

  ECLKSYNCB u_edge_clock (
      .ECLKI(link_clk_i),
      .STOP (1'b0),
      .ECLKO(edge_clk)
  );

  CLKDIVF u_divider (
      .CLKI   (edge_clk),
      .RST    (rst_i),
      .ALIGNWD(1'b0),
      .CDIVX  (clk_o)
  );

  for (genvar lane = 0; lane < 2; lane++) begin : gen_lane
    logic delayed;

    // Matches the edge clock's own delay.
    DELAYG #(
        .DEL_MODE("ECLK_CENTERED")
    ) u_delay (
        .A(lanes_i[lane]),
        .Z(delayed)
    );

    IDDRX2F u_pin (
        .D      (delayed),
        .ECLK   (edge_clk),
        .SCLK   (clk_o),
        .RST    (rst_i),
        .ALIGNWD(1'b0),
        .Q0     (nibbles[lane][0]),
        .Q1     (nibbles[lane][1]),
        .Q2     (nibbles[lane][2]),
        .Q3     (nibbles[lane][3])
    );

    always_ff @(posedge clk_o) bits_o[lane] <= {nibbles[lane], bits_o[lane][7:4]};
  end

  // Either phase will do, as the receiver finds the words.
  always_ff @(posedge clk_o) valid_o <= !valid_o;
endmodule
