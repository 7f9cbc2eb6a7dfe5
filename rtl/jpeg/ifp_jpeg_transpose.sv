// Takes a block row by row and gives it column by column, both at two values a clock.
//
// The values lie in two RAMs like the squares of a chessboard, so neighbours are never in the same.
//
// Latency: 4 clocks from a block's last pair to its first.

module ifp_jpeg_transpose #(
    parameter int Width = 14
) (
    input  logic                  clk_i,
    input  logic                  rst_i,
    input  logic                  valid_i,
    input  logic [1:0][Width-1:0] pair_i,
    output logic                  valid_o,
    output logic [1:0][Width-1:0] pair_o
);
  // A bank, a row or column, and a pair in that.
  logic [5:0] written_q, read_q;
  logic [2:0] reads_q;
  logic [1:0] odd_column_q;
  logic [1:0][Width-1:0] stored, stored_q;

  always_ff @(posedge clk_i) begin
    if (valid_i) written_q <= written_q + 1'b1;
    if (reads_q[0]) read_q <= read_q + 1'b1;
    reads_q[0] <= valid_i && written_q[4:0] == '1 || reads_q[0] && read_q[4:0] != '1;
    {valid_o, reads_q[2:1]} <= reads_q;
    odd_column_q <= {odd_column_q[0], read_q[2]};
    if (reads_q[1]) stored_q <= stored;
    if (reads_q[2]) pair_o <= odd_column_q[1] ? {stored_q[0], stored_q[1]} : stored_q;
    if (rst_i) {written_q, read_q, reads_q, valid_o} <= '0;
  end

  for (genvar lane = 0; lane < 2; lane++) begin : gen_lane
    ifp_ram #(
        .Width(Width),
        .Depth(64)
    ) u_blocks (
        .write_clk_i    (clk_i),
        .write_i        (valid_i),
        .write_address_i(written_q),
        .write_data_i   (pair_i[written_q[2]^1'(lane)]),
        .read_clk_i     (clk_i),
        .read_i         (reads_q[0]),
        .read_address_i ({read_q[5], read_q[1:0], read_q[2] ^ 1'(lane), read_q[4:3]}),
        .read_data_o    (stored[lane])
    );
  end
endmodule
