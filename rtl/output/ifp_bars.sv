// Replaces the picture by colour bars, with the values of the AP0100CS data sheet's Table 10.
//
// Formats:  10-bit YCbCr in and out; the bars are BT.601 in studio range.
// Latency:  4 clocks.
module ifp_bars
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
  ifp_regs_pkg::bars_cfg_t cfg;
  ifp_bars_regs u_regs (
      .clk_i,
      .settings_i,
      .cfg_o(cfg)
  );

  localparam logic [1:0] Off = 2'd0, EightBars = 2'd2, Smpte = 2'd3;

  // The first eight are in the order of the bars.
  typedef enum logic [3:0] {
    Grey,
    Yellow,
    Cyan,
    Green,
    Magenta,
    Red,
    Blue,
    Black,
    White,
    MinusI,
    PlusQ,
    BelowBlack,
    AboveBlack
  } color_e;

  // Each part of a row is a whole number of 168ths: 7 and 8 divide that, and so do SMPTE's thirds.
  localparam logic [7:0] PlugeEdges[7] = '{8'd30, 8'd60, 8'd90, 8'd120, 8'd128, 8'd136, 8'd144};
  localparam color_e PlugeColors[8] = '{
      MinusI,
      White,
      PlusQ,
      Black,
      BelowBlack,
      Black,
      AboveBlack,
      Black
  };

  logic [3:0] valid;
  ifp_sync_delay #(
      .Clocks(4)
  ) u_sync (
      .clk_i,
      .rst_i,
      .sync_i,
      .sync_o,
      .valid_o(valid)
  );

  ycc_t original;
  ifp_delay #(
      .Width (30),
      .Clocks(3)
  ) u_original (
      .clk_i,
      .valid_i(valid[2:0]),
      .data_i,
      .data_o (original)
  );

  logic [24:0] position_q;  // U9.16; it stops once it is past the last bar
  logic [10:0] row_q;
  logic new_line_q, reversed_q, in_pluge_q;
  logic [2:0] of_seven_q, of_eight_q, of_pluge_q, bar;
  color_e color_q;

  assign bar = cfg.layout == EightBars ? of_eight_q : of_seven_q;

  always_ff @(posedge clk_i) begin
    if (valid[0]) begin
      new_line_q <= sync_i.eol;
      if (sync_i.sof || new_line_q) position_q <= '0;
      else if (!position_q[24]) position_q <= position_q + 25'(cfg.step);
      if (sync_i.sof) row_q <= '0;
      else if (new_line_q) row_q <= row_q + 1'b1;
    end

    if (valid[1]) begin
      {of_seven_q, of_eight_q, of_pluge_q} <= '0;
      for (int n = 1; n < 8; n++) begin
        if (n < 7 && position_q[24:16] >= 9'(24 * n)) of_seven_q <= 3'(n);
        if (position_q[24:16] >= 9'(21 * n)) of_eight_q <= 3'(n);
        if (position_q[24:16] >= 9'(PlugeEdges[n-1])) of_pluge_q <= 3'(n);
      end
      reversed_q <= cfg.layout == Smpte && row_q >= cfg.reverse_row;
      in_pluge_q <= cfg.layout == Smpte && row_q >= cfg.pluge_row;
    end

    if (valid[2]) begin
      if (in_pluge_q) color_q <= PlugeColors[of_pluge_q];
      else if (reversed_q) color_q <= of_seven_q[0] ? Black : color_e'(4'(Blue) - 4'(of_seven_q));
      else color_q <= bar == '0 && cfg.full_white ? White : color_e'(4'(bar));
    end
  end

  logic [7:0] y, cb, cr;

  always_comb begin
    unique case (color_q)
      Grey: {y, cb, cr} = {8'd180, 8'd128, 8'd128};
      Yellow: {y, cb, cr} = {8'd162, 8'd44, 8'd142};
      Cyan: {y, cb, cr} = {8'd131, 8'd156, 8'd44};
      Green: {y, cb, cr} = {8'd112, 8'd72, 8'd58};
      Magenta: {y, cb, cr} = {8'd84, 8'd184, 8'd198};
      Red: {y, cb, cr} = {8'd65, 8'd100, 8'd212};
      Blue: {y, cb, cr} = {8'd35, 8'd212, 8'd114};
      White: {y, cb, cr} = {8'd235, 8'd128, 8'd128};
      MinusI: {y, cb, cr} = {8'd16, 8'd156, 8'd97};
      PlusQ: {y, cb, cr} = {8'd16, 8'd171, 8'd148};
      BelowBlack: {y, cb, cr} = {8'd7, 8'd128, 8'd128};
      AboveBlack: {y, cb, cr} = {8'd25, 8'd128, 8'd128};
      default: {y, cb, cr} = {8'd16, 8'd128, 8'd128};
    endcase
  end

  always_ff @(posedge clk_i) begin
    if (valid[3]) data_o <= cfg.layout == Off ? original : {cr, 2'd0, cb, 2'd0, y, 2'd0};
  end
endmodule
