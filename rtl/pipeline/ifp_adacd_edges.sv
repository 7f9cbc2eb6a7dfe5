// Finds the directions in which luma is flat, from the 2x2 blocks (R + 2G + B) of a 5x5 window.
//
// Output:   flat_o[row][column] for the 3x3 directions, from the top left; the centre is 0.
// Latency:  4 clocks; valid_i[n] says that the pairs are n clocks in. reaches_i come 1 clock in.

module ifp_adacd_edges (
    input  logic             clk_i,
    input  logic [ 7:0]      threshold_i,     // a fraction of the reach, U0.8
    input  logic [ 3:0]      valid_i,
    input  logic [83:0]      pairs_i    [5],  // by column: four sums of a pixel and the one below
    input  logic [15:0]      reaches_i  [3],  // of the three middle columns
    output logic [ 2:0][2:0] flat_o
);
  logic [17:0] reach4_q, edge4_q;

  always_ff @(posedge clk_i) begin
    if (valid_i[1]) reach4_q <= 18'(reaches_i[0]) + 18'({reaches_i[1], 1'b0}) + 18'(reaches_i[2]);
    if (valid_i[2]) edge4_q <= 18'((26'(reach4_q) * 26'(threshold_i)) >> 8);
  end

  logic [21:0] blocks[4][4];

  for (genvar row = 0; row < 4; row++) begin : gen_block_row
    for (genvar column = 0; column < 4; column++) begin : gen_block
      logic [21:0] block_q;
      always_ff @(posedge clk_i) begin
        if (valid_i[0])
          block_q <= 22'(pairs_i[column][21*row+:21]) + 22'(pairs_i[column+1][21*row+:21]);
      end
      assign blocks[row][column] = block_q;
    end
  end

  // A step runs from the blocks that hold the centre and lie behind it, to those two pixels on.
  for (genvar row = 0; row < 3; row++) begin : gen_row
    for (genvar column = 0; column < 3; column++) begin : gen_column
      if (row == 1 && column == 1) begin : gen_centre
        assign flat_o[row][column] = 1'b0;
      end else begin : gen_direction
        localparam int Top = row == 0 ? 2 : 1;
        localparam int Left = column == 0 ? 2 : 1;
        localparam int FarTop = Top + 2 * (row - 1);
        localparam int FarLeft = Left + 2 * (column - 1);
        localparam int Down = row == 1 ? 1 : 0;
        localparam int Across = column == 1 ? 1 : 0;

        logic signed [22:0] step4_q;
        logic signed [23:0] step8_d, step8_q;
        logic flat_d, flat_q;

        if (Down + Across == 0) begin : gen_diagonal
          assign step8_d = {step4_q, 1'b0};
        end else begin : gen_straight
          logic signed [22:0] other4_q;
          always_ff @(posedge clk_i) begin
            if (valid_i[1]) begin
              other4_q <= 23'(blocks[FarTop+Down][FarLeft+Across]) -
                  23'(blocks[Top+Down][Left+Across]);
            end
          end
          assign step8_d = 24'(step4_q) + 24'(other4_q);
        end

        ifp_adacd_within #(
            .Width     (24),
            .LimitWidth(19)
        ) u_flat (
            .value_i (step8_q),
            .limit_i ({edge4_q, 1'b0}),
            .within_o(flat_d)
        );

        always_ff @(posedge clk_i) begin
          if (valid_i[1]) step4_q <= 23'(blocks[FarTop][FarLeft]) - 23'(blocks[Top][Left]);
          if (valid_i[2]) step8_q <= step8_d;
          if (valid_i[3]) flat_q <= flat_d;
        end
        assign flat_o[row][column] = flat_q;
      end
    end
  end
endmodule
