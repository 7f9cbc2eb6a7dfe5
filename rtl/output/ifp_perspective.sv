// Vertical perspective correction. Each row is stretched about its centre, and the share of it that
// this takes out of the picture changes linearly down the frame.
//
// A row is stored whole, and leaves at a pixel a clock while the next one is stored beside it.
//
// Formats:  10-bit YCbCr 4:4:4 in and out, of any one size.
// Rounding: the share down to 16 bits and positions down to 1/256; values to nearest, halves up.
// Latency:  a row starts 11 clocks after its last pixel came. When off, 1 clock.

module ifp_perspective
  import ifp_pkg::*;
#(
    parameter int MaxWidth = 1920  // pixels in the longest line
) (
    input  logic        clk_i,
    input  logic        rst_i,
    input  word_write_t settings_i,
    input  sync_t       sync_i,
    input  ycc_t        data_i,
    output sync_t       sync_o,
    output ycc_t        data_o
);
  localparam int ColumnBits = $clog2(MaxWidth);

  ifp_regs_pkg::perspective_cfg_t cfg;

  ifp_perspective_regs u_regs (
      .clk_i,
      .settings_i,
      .cfg_o(cfg)
  );

  logic [ColumnBits-1:0] column_q, last_column_q;
  logic writes, bank_q, in_first_row_q, ended_q;
  sync_t row_q;

  assign writes = sync_i.valid && cfg.enable;

  always_ff @(posedge clk_i) begin
    ended_q <= writes && sync_i.eol;
    if (writes) begin
      column_q <= sync_i.eol ? '0 : column_q + 1'b1;
      if (sync_i.eol) begin
        {last_column_q, row_q} <= {column_q, sync_i};
        row_q.sof <= in_first_row_q;
        row_q.site[0] <= sync_i.site[0] ^ column_q[0];
        {bank_q, in_first_row_q} <= {!bank_q, sync_i.eof};
      end
    end
    if (rst_i) {column_q, bank_q, ended_q, in_first_row_q} <= (ColumnBits + 3)'(1);
  end

  sync_t read_sync, blended_sync;
  logic [ColumnBits+7:0] position;  // 8 fraction bits
  logic read_bank;

  ifp_perspective_walk #(
      .ColumnBits(ColumnBits)
  ) u_walk (
      .clk_i,
      .rst_i,
      .top_loss_i   (cfg.top_loss),
      .slope_i      (cfg.slope),
      .start_i      (ended_q),
      .row_i        (row_q),
      .last_column_i(last_column_q),
      .bank_i       (!bank_q),
      .sync_o       (read_sync),
      .position_o   (position),
      .bank_o       (read_bank)
  );

  logic [4:0] valid;

  ifp_sync_delay #(
      .Clocks(5)
  ) u_sync (
      .clk_i,
      .rst_i,
      .sync_i (read_sync),
      .sync_o (blended_sync),
      .valid_o(valid)
  );

  // Even and odd columns are apart, so that both neighbours come at once. One beyond the row's end
  // has no weight.
  ycc_t [1:0] stored, neighbours_q;
  ycc_t blended;
  logic [8:0] odd_weight1_q, odd_weight2_q;
  logic [1:0][ColumnBits-2:0] pairs;

  assign pairs[1] = position[ColumnBits+7:9];
  assign pairs[0] = pairs[1] + (ColumnBits - 1)'(position[8]);

  for (genvar odd = 0; odd < 2; odd++) begin : gen_parity
    ifp_ram #(
        .Width($bits(ycc_t)),
        .Depth(2 ** ColumnBits)
    ) u_rows (
        .write_clk_i    (clk_i),
        .write_i        (writes && column_q[0] == 1'(odd)),
        .write_address_i({bank_q, column_q[ColumnBits-1:1]}),
        .write_data_i   (data_i),
        .read_clk_i     (clk_i),
        .read_i         (valid[0]),
        .read_address_i ({read_bank, pairs[odd]}),
        .read_data_o    (stored[odd])
    );
  end

  for (genvar c = 0; c < 3; c++) begin : gen_channel
    ifp_lerp #(
        .Width(10)
    ) u_blend (
        .clk_i,
        .valid_i   (valid[4:2]),
        .from_i    (neighbours_q[0][c]),
        .to_i      (neighbours_q[1][c]),
        .fraction_i(odd_weight2_q),
        .value_o   (blended[c])
    );
  end

  always_ff @(posedge clk_i) begin
    if (valid[0]) odd_weight1_q <= position[8] ? -position[8:0] : position[8:0];
    if (valid[1]) {neighbours_q, odd_weight2_q} <= {stored, odd_weight1_q};

    sync_o <= cfg.enable ? blended_sync : sync_i;
    if (blended_sync.valid) data_o <= blended;
    if (sync_i.valid && !cfg.enable) data_o <= data_i;
    if (rst_i) sync_o <= '0;
  end
endmodule
