// For each pixel of a stretched row, the position in the stored row that it comes from.
//
// The inputs must hold for 4 clocks from start_i, and the last row must have left by then.
// Latency: 4 clocks.

module ifp_perspective_walk
  import ifp_pkg::*;
#(
    parameter int ColumnBits = 11
) (
    input logic               clk_i,
    input logic               rst_i,
    input logic        [23:0] top_loss_i,
    input logic signed [24:0] slope_i,

    input logic                   start_i,
    input sync_t                  row_i,          // its first pixel's sof and site, its last's eof
    input logic  [ColumnBits-1:0] last_column_i,
    input logic                   bank_i,

    output sync_t                  sync_o,
    output logic  [ColumnBits+7:0] position_o,  // 8 fraction bits
    output logic                   bank_o
);
  localparam int PositionBits = ColumnBits + 17;

  logic [2:0] starts_q;
  logic signed [25:0] sum_q;
  logic [23:0] loss_q;  // U0.24
  // With 17 fraction bits, as the centre may lie between two pixels.
  logic [PositionBits-1:0] position_q;
  logic [PositionBits-2:0] margin_q;
  logic [17:0] step_q;
  logic [ColumnBits-1:0] left_q;
  logic last_row_q;

  assign position_o = position_q[PositionBits-1:9];

  always_ff @(posedge clk_i) begin
    starts_q <= {starts_q[1:0], start_i};
    if (start_i) sum_q <= row_i.sof ? 26'(top_loss_i) : 26'(loss_q) + 26'(slope_i);
    if (starts_q[0]) loss_q <= 24'(saturate(32'(sum_q), 24));
    if (starts_q[1]) margin_q <= last_column_i * loss_q[23:8];

    if (starts_q[2]) begin
      position_q <= PositionBits'(margin_q);
      step_q <= 18'h2_0000 - {1'b0, loss_q[23:8], 1'b0};
      {left_q, bank_o, last_row_q} <= {last_column_i, bank_i, row_i.eof};
      sync_o <= row_i;
      {sync_o.eol, sync_o.eof} <= last_column_i == '0 ? {1'b1, row_i.eof} : '0;
    end else if (sync_o.eol) begin
      sync_o <= '0;
    end else if (sync_o.valid) begin
      position_q <= position_q + PositionBits'(step_q);
      left_q <= left_q - 1'b1;
      {sync_o.sof, sync_o.site[0]} <= {1'b0, !sync_o.site[0]};
      {sync_o.eol, sync_o.eof} <= left_q == ColumnBits'(1) ? {1'b1, last_row_q} : '0;
    end
    if (rst_i) {starts_q, sync_o} <= '0;
  end
endmodule
