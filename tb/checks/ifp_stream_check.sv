// Holds a pixel stream to the rules in ifp_pkg.

module ifp_stream_check
  import ifp_pkg::*;
(
    input logic  clk_i,
    input logic  rst_i,
    input sync_t sync_i
);
  logic in_frame_q, has_width_q;
  logic [1:0] site_q;
  logic [7:0] gap_q;
  coord_t column_q, last_column_q;

  always_ff @(posedge clk_i) begin
    gap_q <= gap_q >> 1;
    if (rst_i) begin
      {in_frame_q, has_width_q, column_q, gap_q} <= '0;
    end else if (sync_i.valid) begin
      FramesStartWithSof_A : assert (sync_i.sof != in_frame_q);
      EofComesWithEol_A : assert (sync_i.eol || !sync_i.eof);
      EightIdleClocksFollowALine_A : assert (!gap_q[0]);
      LinesAreOfOneLength_A : assert (!has_width_q || sync_i.eol == (column_q == last_column_q));
      SitesKeepTheBayerPattern_A : assert (!in_frame_q || sync_i.site == site_q);
      FrameEnded_C : cover (sync_i.eof);

      in_frame_q <= !sync_i.eof;
      column_q <= sync_i.eol ? '0 : column_q + 1'b1;
      site_q <= sync_i.site ^ (sync_i.eol ? {1'b1, column_q[0]} : 2'b01);
      if (sync_i.eol) {has_width_q, last_column_q, gap_q} <= {!sync_i.eof, column_q, 8'hFF};
    end else if (sync_i != '0) begin  // apart, as a simulator pays for each assertion that it meets
      IdleClocksHaveNoFlags_A : assert (sync_i.valid);
    end
  end
endmodule
