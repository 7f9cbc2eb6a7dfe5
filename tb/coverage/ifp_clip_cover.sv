// Each place that holds a value to a range, with a value that it clips and one that it passes.
// The stages that are not here only take weighted means, or look up a curve.

module ifp_clip_cover
  import ifp_cover_pkg::*;
#(
    parameter clip_e Place = PatternRamp
) (
    input logic clk_i,
    input logic valid_i,
    input logic clips_i
);
  covergroup clipping with function sample (clip_e where, logic clips);
    place: coverpoint where {
      bins pattern_ramp = {PatternRamp};
      bins pattern_fade = {PatternFade};
      bins decompand_black = {DecompandBlack};
      bins decompand_white = {DecompandWhite};
      bins defect_partner = {DefectPartner};
      bins black_level = {BlackLevel};
      bins digital_gain = {DigitalGain};
      bins white_level = {WhiteLevel};
      bins shading_gain = {ShadingGain};
      bins altm_level_low = {AltmLevelLow};
      bins altm_level_high = {AltmLevelHigh};
      bins altm_grid_low = {AltmGridLow};
      bins altm_grid_high = {AltmGridHigh};
      bins altm_gain = {AltmGain};
      bins demosaic_low = {DemosaicLow};
      bins demosaic_high = {DemosaicHigh};
      bins ccm_low = {CcmLow};
      bins ccm_high = {CcmHigh};
      bins aperture_step = {ApertureStep};
      bins aperture_low = {ApertureLow};
      bins aperture_high = {ApertureHigh};
      bins csc_high = {CscHigh};
      bins color_kill = {ColorKill};
      bins rgb_low = {RgbLow};
      bins rgb_high = {RgbHigh};
      bins packer_rounding = {PackerRounding};
      bins packer_code_low = {PackerCodeLow};
      bins packer_code_high = {PackerCodeHigh};
      bins accumulator = {Accumulator};
    }
    value: coverpoint clips {bins passed = {0}; bins clipped = {1};}
    place_by_value: cross place, value;
  endgroup

  clipping group = new;

  always_ff @(posedge clk_i) if (valid_i) group.sample(Place, clips_i);
endmodule
