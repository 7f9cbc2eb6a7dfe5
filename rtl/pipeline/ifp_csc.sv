// Converts gamma-encoded RGB to YCbCr: BT.601 or BT.709, full or limited range.
//
// Formats:  U10.0 RGB in; 10-bit YCbCr out. Coefficients have 16 fraction bits.
// Rounding: luma is cut to 6 fraction bits on the way; results round to nearest and saturate.
// Latency:  7 clocks.

module ifp_csc
  import ifp_pkg::*;
(
    input  logic        clk_i,
    input  logic        rst_i,
    input  word_write_t settings_i,
    input  sync_t       sync_i,
    input  rgb10_t      data_i,
    output sync_t       sync_o,
    output ycc_t        data_o
);
  ifp_regs_pkg::csc_cfg_t cfg;

  ifp_csc_regs u_regs (
      .clk_i,
      .settings_i,
      .cfg_o(cfg)
  );

  logic [6:0] valid;

  ifp_sync_delay #(
      .Clocks(7)
  ) u_sync (
      .clk_i,
      .rst_i,
      .sync_i,
      .sync_o,
      .valid_o(valid)
  );

  typedef logic signed [17:0] factor_t;

  function automatic factor_t fixed16(real value);
    return factor_t'(int'(value * 65536.0));
  endfunction

  localparam real Kr601 = 0.299, Kb601 = 0.114, Kr709 = 0.2126, Kb709 = 0.0722;
  localparam real LumaRange = 876.0 / 1023.0, ChromaRange = 896.0 / 1023.0;

  // Indexed by bt709, and then by full_range.
  localparam factor_t RedWeight[2] = '{fixed16(Kr601), fixed16(Kr709)};
  localparam factor_t BlueWeight[2] = '{fixed16(Kb601), fixed16(Kb709)};
  localparam factor_t YScale[2] = '{fixed16(LumaRange), fixed16(1.0)};
  localparam factor_t CbScale[2][2] = '{
      '{fixed16(ChromaRange / (2.0 - 2.0 * Kb601)), fixed16(1.0 / (2.0 - 2.0 * Kb601))},
      '{fixed16(ChromaRange / (2.0 - 2.0 * Kb709)), fixed16(1.0 / (2.0 - 2.0 * Kb709))}
  };
  localparam factor_t CrScale[2][2] = '{
      '{fixed16(ChromaRange / (2.0 - 2.0 * Kr601)), fixed16(1.0 / (2.0 - 2.0 * Kr601))},
      '{fixed16(ChromaRange / (2.0 - 2.0 * Kr709)), fixed16(1.0 / (2.0 - 2.0 * Kr709))}
  };

  // Steps 1 to 4 work on differences from green: five multipliers, and greys have no chroma.
  logic signed [10:0] red_q, blue_q, red, blue;
  logic signed [26:0] red_part_q, blue_part_q;
  logic signed [16:0] luma_less_green_q;  // S10.6
  logic [9:0] green;
  factor_t red_weight_q, blue_weight_q, unscaled_q[3], scale_q[3];

  ifp_delay #(
      .Width (22),
      .Clocks(2)
  ) u_differences (
      .clk_i,
      .valid_i(valid[2:1]),
      .data_i ({red_q, blue_q}),
      .data_o ({red, blue})
  );

  ifp_delay #(
      .Width (10),
      .Clocks(3)
  ) u_green (
      .clk_i,
      .valid_i(valid[2:0]),
      .data_i (data_i[1]),
      .data_o (green)
  );

  always_ff @(posedge clk_i) begin
    if (valid[0]) begin
      red_q <= 11'(data_i[0]) - 11'(data_i[1]);
      blue_q <= 11'(data_i[2]) - 11'(data_i[1]);
      red_weight_q <= RedWeight[cfg.bt709];
      blue_weight_q <= BlueWeight[cfg.bt709];
    end
    if (valid[1]) begin
      red_part_q  <= red_q * red_weight_q;
      blue_part_q <= blue_q * blue_weight_q;
    end
    if (valid[2]) luma_less_green_q <= 17'((red_part_q + blue_part_q) >>> 10);
    if (valid[3]) begin
      unscaled_q[0] <= 18'({green, 6'd0}) + 18'(luma_less_green_q);
      unscaled_q[1] <= (18'(blue) <<< 6) - 18'(luma_less_green_q);
      unscaled_q[2] <= (18'(red) <<< 6) - 18'(luma_less_green_q);
      scale_q[0] <= YScale[cfg.full_range];
      scale_q[1] <= CbScale[cfg.bt709][cfg.full_range];
      scale_q[2] <= CrScale[cfg.bt709][cfg.full_range];
    end
  end

  for (genvar c = 0; c < 3; c++) begin : gen_channel
    logic signed [12:0] halves_q;
    logic signed [11:0] code_q;
    logic [9:0] offset;

    assign offset = c != 0 ? 10'd512 : cfg.full_range ? 10'd0 : 10'd64;

    always_ff @(posedge clk_i) begin
      if (valid[4]) halves_q <= 13'(34'(unscaled_q[c] * scale_q[c]) >>> 21);
      if (valid[5]) code_q <= 12'((halves_q + 13'({offset, 1'b1})) >> 1);
      if (valid[6]) data_o[c] <= 10'(saturate(32'(code_q), 10));
    end
  end
endmodule
