// Each effect on each side of the threshold, in each range, with the hue turned each way.

module ifp_effects_cover (
    input logic clk_i,
    input logic valid_i,
    input logic [2:0] effect_i,
    input logic bright_i,
    input logic full_range_i,
    input logic [13:0] sine_i
);
  covergroup effects with function sample (
      logic [2:0] kind, logic bright, logic full, logic [1:0] turn
  );
    effect: coverpoint kind {
      bins none = {0};
      bins mono = {1};
      bins sepia = {2};
      bins negative = {3};
      bins solar_luma = {4};
      bins solar_colors = {5};
    }
    level: coverpoint bright {bins dark = {0}; bins bright = {1};}
    codes: coverpoint full {bins limited = {0}; bins full = {1};}
    hue: coverpoint turn {bins still = {0}; bins towards_cr = {1}; bins towards_cb = {3};}
    effect_by_level_by_codes: cross effect, level, codes;
    hue_by_codes: cross hue, codes;
  endgroup

  effects by_effect = new;

  always_ff @(posedge clk_i) begin
    if (valid_i) by_effect.sample(effect_i, bright_i, full_range_i, {sine_i[13], sine_i != '0});
  end
endmodule
