// Lays up to four run-length-coded bitmaps over the picture, from seven buffers.
//
// A frame takes its settings as it starts. A buffer that no layer shows is never read, so it can be
// filled meanwhile.
//
// Formats:  10-bit YCbCr in and out.
// Rounding: to nearest, halves up, after each layer.
// Latency:  22 clocks.
module ifp_overlay
  import ifp_pkg::*;
(
    input  logic        clk_i,
    input  logic        rst_i,
    input  word_write_t settings_i,
    input  sync_t       sync_i,
    input  ycc_t        data_i,
    output sync_t       sync_o,
    output ycc_t        data_o,

    input logic         table_clk_i,
    input table_write_t table_i
);
  localparam int Layers = 4, Buffers = 7;

  ifp_regs_pkg::overlay_cfg_t next_cfg, cfg_q;
  ifp_overlay_regs u_regs (
      .clk_i,
      .settings_i,
      .cfg_o(next_cfg)
  );

  logic [21:0] valid;
  ifp_sync_delay #(
      .Clocks(22)
  ) u_sync (
      .clk_i,
      .rst_i,
      .sync_i,
      .sync_o,
      .valid_o(valid)
  );

  // The first pixel's five clocks let each buffer fetch its first run.
  logic [3:0] sof_q;
  logic [1:0] eol_q;
  logic [11:0] column_q, row_q;
  logic [Layers-1:0][11:0] right_q, bottom_q;
  logic [Layers-1:0] in_columns_q, in_rows_q, inside_q, covers_q;
  logic [Buffers-1:0] used, used_q, taken, taken_q;

  always_comb begin
    {used, taken} = '0;
    for (int n = 0; n < Layers; n++) begin
      used |= Buffers'(cfg_q.shown[n]) << cfg_q.buffer[n];
      taken |= Buffers'(inside_q[n]) << cfg_q.buffer[n];
    end
  end

  always_ff @(posedge clk_i) begin
    {sof_q, eol_q} <= {sof_q[2:0], sync_i.sof, eol_q[0], sync_i.eol};
    if (sync_i.sof) cfg_q <= next_cfg;

    if (valid[2]) begin
      column_q <= eol_q[1] ? '0 : column_q + 1'b1;
      row_q <= row_q + 12'(eol_q[1]);
    end
    if (sof_q[0]) {column_q, row_q, used_q} <= {24'd0, used};

    for (int n = 0; n < Layers; n++) begin
      if (sof_q[0]) begin
        right_q[n]  <= 12'(cfg_q.left[n]) + 12'(cfg_q.width[n]);
        bottom_q[n] <= 12'(cfg_q.top[n]) + 12'(cfg_q.height[n]);
      end
      if (valid[2]) begin
        in_columns_q[n] <= column_q >= 12'(cfg_q.left[n]) && column_q < right_q[n];
        in_rows_q[n] <= row_q >= 12'(cfg_q.top[n]) && row_q < bottom_q[n];
      end
    end
    if (valid[3]) inside_q <= cfg_q.shown & in_columns_q & in_rows_q;
    if (valid[4]) covers_q <= inside_q;
    taken_q <= valid[4] ? taken : '0;
  end

  logic [Buffers-1:0][4:0] colors;

  for (genvar n = 0; n < Buffers; n++) begin : gen_buffer
    ifp_overlay_buffer u_buffer (
        .table_clk_i,
        .write_i        (table_i.valid && table_i.page == 3'(n)),
        .write_address_i(table_i.word),
        .write_data_i   (table_i.data[15:0]),
        .clk_i,
        .rewind_i       (sof_q[0]),
        .prime_i        (used_q[n] && sof_q[3:1] != '0),
        .take_i         (taken_q[n]),
        .color_o        (colors[n])
    );
  end

  ycc_t picture[Layers+1];  // with the layers from that one down

  ifp_delay #(
      .Width (30),
      .Clocks(10)
  ) u_under (
      .clk_i,
      .valid_i(valid[9:0]),
      .data_i,
      .data_o (picture[Layers])
  );

  for (genvar n = 0; n < Layers; n++) begin : gen_layer
    localparam int Wait = 1 + 3 * (Layers - 1 - n);

    logic covers;
    logic [4:0] color;

    ifp_delay #(
        .Width (6),
        .Clocks(Wait)
    ) u_color (
        .clk_i,
        .valid_i(valid[5+:Wait]),
        .data_i ({covers_q[n], colors[cfg_q.buffer[n]]}),
        .data_o ({covers, color})
    );

    ifp_overlay_layer u_layer (
        .table_clk_i,
        .table_i,
        .clk_i,
        .valid_i  (valid[5+Wait+:7]),
        .covers_i (covers),
        .entry_i  ({cfg_q.buffer[n], color}),
        .opacity_i(cfg_q.opacity[n]),
        .under_i  (picture[n+1]),
        .data_o   (picture[n])
    );
  end

  assign data_o = picture[0];
endmodule
