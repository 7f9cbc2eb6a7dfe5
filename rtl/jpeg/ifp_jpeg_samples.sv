// Rounds pixels to 8 bits, pairs them, and gives each pair its chroma. In 4:2:0 an odd row's is the
// mean with the row above.
//
// Rounding: to nearest. Chroma's halves go down and up in turn along a row, and so add no tint.
// Latency:  4 clocks from the second pixel.

module ifp_jpeg_samples
  import ifp_pkg::*;
  import ifp_jpeg_pkg::*;
(
    input  logic  clk_i,
    input  logic  rst_i,
    input  logic  is_420_i,
    input  sync_t sync_i,
    input  ycc_t  data_i,
    output pair_t pair_o
);
  sync_t sync_q;
  logic [2:0][7:0] pixel_q, left_q;
  logic [10:0] x_q;
  logic [3:0] y_q;
  logic completes;

  assign completes = sync_q.valid && x_q[0];

  always_ff @(posedge clk_i) begin
    sync_q <= rst_i ? '0 : sync_i;
    if (sync_i.valid) begin
      for (int c = 0; c < 3; c++)
      pixel_q[c] <= data_i[c][9:2] + 8'(data_i[c][1] && data_i[c][9:2] != '1);
    end
    if (sync_q.valid) begin
      left_q <= pixel_q;
      x_q <= sync_q.eol ? '0 : x_q + 1'b1;
      if (sync_q.eol) y_q <= y_q + 1'b1;
    end
    if (sync_i.sof) {x_q, y_q} <= '0;
  end

  pair_t pair2_q, pair3_q;
  logic [1:0][8:0] sums2_q, sums3_q, stored, stored_q, above;

  ifp_ram #(
      .Width(18),
      .Depth(1024)
  ) u_above (
      .write_clk_i    (clk_i),
      .write_i        (pair2_q.valid),
      .write_address_i(pair2_q.column),
      .write_data_i   (sums2_q),
      .read_clk_i     (clk_i),
      .read_i         (completes),
      .read_address_i (x_q[10:1]),
      .read_data_o    (stored)
  );

  assign above = is_420_i && pair3_q.row[0] ? stored_q : sums3_q;

  always_ff @(posedge clk_i) begin
    if (completes) begin
      pair2_q <= '{1'b1, sync_q.eol, sync_q.eof, x_q[10:1], y_q, {pixel_q[0], left_q[0]}, '0};
      for (int c = 0; c < 2; c++) sums2_q[c] <= 9'(pixel_q[c+1]) + 9'(left_q[c+1]);
    end
    if (pair2_q.valid) {pair3_q, sums3_q, stored_q} <= {pair2_q, sums2_q, stored};
    if (pair3_q.valid) begin
      pair_o <= pair3_q;
      for (int c = 0; c < 2; c++) begin
        pair_o.chroma[c] <=
            8'((10'(sums3_q[c]) + 10'(above[c]) + 10'(pair3_q.column[0]) + 1'b1) >> 2);
      end
    end
    {pair2_q.valid, pair3_q.valid, pair_o.valid} <= {completes, pair2_q.valid, pair3_q.valid};
    if (rst_i) {pair2_q.valid, pair3_q.valid, pair_o.valid} <= '0;
  end

  logic unused_flags;
  assign unused_flags = ^{sync_q.sof, sync_q.site};
endmodule
