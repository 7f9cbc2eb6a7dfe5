// Replaces the pixels by a test pattern, or passes them on. Timing and Bayer order are kept.
//
// Formats:  sensor codes in; the same codes, or U20.0 linear Bayer, out.
// Latency:  2 clocks.

module ifp_pattern
  import ifp_pkg::*;
#(
    parameter int CodeBits = 12
) (
    input  logic                       clk_i,
    input  logic                       rst_i,
    input  word_write_t                settings_i,
    input  sync_t                      sync_i,
    input  logic        [CodeBits-1:0] data_i,
    output sync_t                      sync_o,
    output raw_t                       data_o
);
  ifp_regs_pkg::pattern_cfg_t cfg;

  ifp_pattern_regs u_regs (
      .clk_i,
      .settings_i,
      .cfg_o(cfg)
  );

  localparam logic [3:0] Flat = 4'd1, Bars = 4'd2, Random = 4'd5, Fade = 4'd8, Ramp = 4'd9;
  localparam logic [31:0] RandomSeed = 32'h9E37_79B9;

  function automatic logic [31:0] xorshift32(logic [31:0] state);
    state ^= state << 13;
    state ^= state >> 17;
    return state ^ (state << 5);
  endfunction

  logic [1:0] valid;

  ifp_sync_delay #(
      .Clocks(2)
  ) u_sync (
      .clk_i,
      .rst_i,
      .sync_i,
      .sync_o,
      .valid_o(valid)
  );

  // Step 1: the state of each generator at this pixel. A set top bit means that a sum has saturated.
  logic [CodeBits-1:0] code_q;
  logic [1:0] site_q;
  logic new_line_q;
  logic [2:0] bar_q;
  coord_t bar_left_q;
  logic [20:0] ramp_q;
  logic [19:0] fade_q;
  logic [31:0] random_q;

  always_ff @(posedge clk_i) begin
    if (valid[0]) begin
      code_q <= data_i;
      site_q <= sync_i.site;
      new_line_q <= sync_i.eol;
      random_q <= sync_i.sof ? RandomSeed : xorshift32(random_q);

      if (sync_i.sof || new_line_q) begin
        bar_q <= '0;
        bar_left_q <= cfg.bar_width;
        ramp_q <= '0;
      end else begin
        if (bar_left_q == 1 && bar_q != 3'd7) bar_q <= bar_q + 1'b1;
        bar_left_q <= bar_left_q == 1 ? cfg.bar_width : bar_left_q - 1'b1;
        if (!ramp_q[20]) ramp_q <= ramp_q + 21'(cfg.ramp_step);
      end

      if (sync_i.sof) fade_q <= '0;
      else if (new_line_q && !fade_q[19]) fade_q <= fade_q + 20'(cfg.fade_step);
    end
  end

  // Step 2. The bars are white, yellow, cyan, green, magenta, red, blue, black: each colour is off
  // where one bit of the bar's number is set.
  logic lit;
  raw_t flat, fade;

  always_comb begin
    unique case (site_q)
      SiteRed:  {lit, flat} = {!bar_q[1], cfg.flat[0]};
      SiteBlue: {lit, flat} = {!bar_q[0], cfg.flat[2]};
      default:  {lit, flat} = {!bar_q[2], cfg.flat[1]};
    endcase
    fade = raw_t'(saturate(32'(fade_q), 19));
  end

  always_ff @(posedge clk_i) begin
    if (valid[1]) begin
      unique case (cfg.select)
        Flat: data_o <= flat;
        Bars: data_o <= lit ? '1 : '0;
        Random: data_o <= random_q[31:12];
        Fade: data_o <= lit ? ~fade : fade;
        Ramp: data_o <= raw_t'(saturate(32'(ramp_q), 20));
        default: data_o <= raw_t'(code_q);
      endcase
    end
  end
endmodule
