// Strips a sensor's embedded rows, which lie above and below the picture.
//
// Latency: 1 clock.

module ifp_picture_rows
  import ifp_pkg::*;
#(
    parameter int CodeBits = 12
) (
    input  logic                  clk_i,
    input  logic                  rst_i,
    input  logic                  between_frames_i,
    input  logic   [         1:0] rows_before_i,
    input  coord_t                height_i,
    input  sync_t                 sync_i,
    input  logic   [CodeBits-1:0] data_i,
    output sync_t                 sync_o,
    output logic   [CodeBits-1:0] data_o
);
  logic [1:0] rows_above_q;
  coord_t rows_left_q;
  logic first_q, last_row_q, over_q;

  always_ff @(posedge clk_i) begin
    sync_o <= '0;
    if (sync_i.valid && rows_above_q != '0) begin
      rows_above_q <= rows_above_q - 2'(sync_i.eol);
    end else if (sync_i.valid && !over_q) begin
      data_o <= data_i;
      sync_o <= sync_i;
      {sync_o.sof, sync_o.eof} <= {first_q, sync_i.eol && last_row_q};
      first_q <= 1'b0;
      if (sync_i.eol) begin
        rows_left_q <= rows_left_q - 1'b1;
        {over_q, last_row_q} <= {last_row_q, rows_left_q == 12'd2};
      end
    end else if (between_frames_i) begin
      {rows_above_q, rows_left_q}   <= {rows_before_i, height_i};
      {first_q, last_row_q, over_q} <= 3'b100;
    end
    if (rst_i) sync_o <= '0;
  end
endmodule
