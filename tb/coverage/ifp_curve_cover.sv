// Each knee of the gamma curve and of the tone curve, and a value between it and the next.

module ifp_curve_cover #(
    parameter int Segments = 32  // which tells the two apart
) (
    input logic       clk_i,
    input logic       valid_i,
    input logic [5:0] segment_i,
    input logic       on_knee_i
);
  covergroup gamma_curve with function sample (logic [5:0] segment, logic on_knee);
    knee: coverpoint segment {bins number[] = {[0 : 31]};}
    value: coverpoint on_knee {bins past = {0}; bins on = {1};}
    knee_by_value: cross knee, value;
  endgroup

  covergroup tone_curve with function sample (logic [5:0] segment, logic on_knee);
    knee: coverpoint segment {bins number[] = {[0 : 39]};}
    value: coverpoint on_knee {bins past = {0}; bins on = {1};}
    knee_by_value: cross knee, value;
  endgroup

  gamma_curve gamma = new;
  tone_curve  tone = new;

  always_ff @(posedge clk_i) begin
    if (valid_i && Segments == 32) gamma.sample(segment_i, on_knee_i);
    if (valid_i && Segments == 40) tone.sample(segment_i, on_knee_i);
  end
endmodule
