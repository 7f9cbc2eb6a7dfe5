// Passes a rectangle of the picture, which may have any size and position inside it.
//
// Latency: 2 clocks.

module ifp_crop
  import ifp_pkg::*;
(
    input  logic        clk_i,
    input  logic        rst_i,
    input  word_write_t settings_i,
    input  sync_t       sync_i,
    input  ycc_t        data_i,
    output sync_t       sync_o,
    output ycc_t        data_o
);
  ifp_regs_pkg::crop_cfg_t cfg;

  ifp_crop_regs u_regs (
      .clk_i,
      .settings_i,
      .cfg_o(cfg)
  );

  coord_t column_q, row_q, right_q, bottom_q;
  logic inside_q, at_left_q, at_right_q, at_top_q, at_bottom_q;
  sync_t sync_q;
  ycc_t  data_q;

  always_ff @(posedge clk_i) begin
    if (settings_i.valid) begin
      right_q  <= cfg.left + cfg.width - 1'b1;
      bottom_q <= cfg.top + cfg.height - 1'b1;
    end

    sync_q <= sync_i;
    if (sync_i.valid) begin
      data_q <= data_i;
      inside_q <= column_q >= cfg.left && column_q <= right_q && row_q >= cfg.top &&
          row_q <= bottom_q;
      {at_left_q, at_right_q} <= {column_q == cfg.left, column_q == right_q};
      {at_top_q, at_bottom_q} <= {row_q == cfg.top, row_q == bottom_q};
      column_q <= sync_i.eol ? '0 : column_q + 1'b1;
      if (sync_i.eol) row_q <= sync_i.eof ? '0 : row_q + 1'b1;
    end

    sync_o <= cfg.enable ? '0 : sync_q;
    if (sync_q.valid) data_o <= data_q;
    if (sync_q.valid && cfg.enable && inside_q) begin
      sync_o <= '{
          valid: 1'b1,
          sof: at_left_q && at_top_q,
          eol: at_right_q,
          eof: at_right_q && at_bottom_q,
          site: sync_q.site
      };
    end

    if (rst_i) {column_q, row_q, sync_q, sync_o} <= '0;
  end
endmodule
