#include "model/firmware/picture_settings.h"

#include <new>

#include "model/common/fixed.h"
#include "model/firmware/color_matrix.h"
#include "model/firmware/gamma_curve.h"
#include "model/firmware/geometry.h"
#include "model/firmware/output_mode.h"

namespace ifp::firmware {
namespace {

void apply_test_pattern(Settings& settings, const StreamMode& mode, const Build& build) {
  settings.capture.free_run = 1;
  settings.capture.line_gap = saturate(mode.line_core_clocks(build) - mode.width, 16);
  settings.capture.cued = mode.raster();
  settings.capture.frame_gap = mode.frame_length - mode.height;

  settings.pattern.select = mode.pattern;
  settings.pattern.flat = mode.flat_color;

  settings.decompand.enable = 0;
  settings.defect.mend_marked = settings.defect.mend_detected = 0;
  settings.adacd.strength = 0;
  settings.shading.enable = 0;
  settings.altm.enable = 0;
  settings.aperture.gain = 0;
  settings.color_kill.slope = 0;
}

void apply_corrections(Settings& settings, const Variables& variables) {
  const uint8_t defects = variables.get(var::kIfpDefectControl);
  settings.defect.mend_marked = (defects & var::kIfpDefectControlMarked) != 0;
  settings.defect.mend_detected = (defects & var::kIfpDefectControlDetected) != 0;
  settings.shading.enable = variables.get(var::kCamPgaPgaControl) & var::kCamPgaPgaControlEnable;
  settings.demosaic.edge_threshold = saturate(variables.get(var::kIfpDemosaicThreshold), 12);

  const int32_t threshold = saturate(variables.get(var::kIfpColorKillThreshold), 10);
  settings.color_kill.threshold = settings.csc.full_range ? threshold : 64 + threshold * 876 / 1023;
  settings.color_kill.slope = saturate(variables.get(var::kIfpColorKillSlope), 12);
}

void apply_sharpening(ApertureSettings& aperture, const LowLight& light,
                      const Variables& variables) {
  const int32_t sevenths = 7 + std::clamp<int32_t>(variables.get(var::kUvcSharpnessControl), -7, 7);
  const int32_t gain = variables.get(var::kIfpApertureGain) * sevenths / 7;
  aperture.gain = saturate(
      round_shift(gain * light.blend(256, variables.get(var::kIfpLowLightSharpness)), 8), 8);
  aperture.threshold = saturate(variables.get(var::kIfpApertureThreshold), 12);
}

void apply_color(CcmSettings& ccm, const LowLight& light, uint16_t kelvin,
                 const Variables& variables) {
  if (light.night()) {
    // A sensor's matrix would only add noise to grey.
    for (int n = 0; n < 9; ++n) ccm.matrix[n] = n % 3 == 1 ? 512 : 256;
    return;
  }
  const int32_t saturation = std::min<int32_t>(variables.get(var::kUvcSaturationControl), 256) *
                             light.blend(256, variables.get(var::kIfpLowLightSaturation)) / 128;
  ccm.matrix = with_saturation_and_hue(matrix_for_light(kelvin, variables), saturation,
                                       variables.get(var::kUvcHueControl));
}

void apply_contrast(GammaKnees& knees, const LowLight& light, const Variables& variables) {
  const int32_t bright = variables.get(var::kCamLlContrastGradientBright);
  const int32_t dark = variables.get(var::kIfpContrastGradientDark);
  const int32_t control = std::clamp<int32_t>(variables.get(var::kUvcContrastControl), 16, 64);
  add_contrast(knees, light.blend(bright, dark != 0 ? dark : bright) * control / 32);
  if (light.fade() == 256) return;
  for (uint16_t& knee : knees) knee = knee * light.fade() >> 8;
}

}  // namespace

void apply_stream_mode(Settings& settings, const StreamMode& mode, const Build& build) {
  new (&settings) Settings;
  fit_geometry(settings, mode.width, mode.height);
  settings.capture.order = mode.bayer_order;
  settings.capture.rows_before = mode.rows_before;
  settings.capture.rows_after = mode.rows_after;
  settings.formatter = mode.port;
  settings.csc.bt709 = !(mode.yuv_format & var::kCamOutputFormatYuvBt601);
  settings.csc.full_range = !(mode.yuv_format & var::kCamOutputFormatYuvLimited);
  if (!mode.uses_sensor()) return apply_test_pattern(settings, mode, build);

  // Beyond what crystals and the clock crossing account for.
  const uint32_t line = mode.line_core_clocks(build), tolerance = line / 128 + 4;
  settings.capture.shortest_line = line - tolerance;
  settings.capture.longest_line = saturate(line + tolerance, 20);

  settings.decompand.enable = mode.hdr();
  settings.black_gain.black = mode.black;
  fit_shading(settings.shading, mode.width, mode.height, mode.lens, mode.reversal);
}

void apply_output_variables(Settings& settings, const StreamMode& mode, const Build& build,
                            const Variables& variables) {
  const FormatterSettings& port = mode.port;
  const Rectangle crop = zoomed_crop(variables, build, mode);
  const int width = mode.warps() ? mode.source_width : port.width;
  const int height = mode.warps() ? mode.source_height : port.height;
  fit_view(settings, crop, width, std::min(height, crop.height));

  // Only 4:2:2 halves chroma, which must be filtered at the size at which that is done.
  const int chroma =
      port.pixels == kYcbcrPixels ? std::min<uint8_t>(variables.get(var::kIfpChromaFilter), 2) : 0;
  settings.formatter.smooth_chroma = chroma != 0 && crop.width != port.width;
  settings.yuv_filter.chroma = chroma - settings.formatter.smooth_chroma;
  settings.yuv_filter.luma = std::min<uint8_t>(variables.get(var::kIfpLumaFilter), 2);
  settings.gamma.knees = base_gamma(variables);
}

void apply_picture_variables(Settings& settings, const LowLight& light, uint16_t kelvin,
                             const Variables& variables) {
  apply_corrections(settings, variables);
  apply_sharpening(settings.aperture, light, variables);
  apply_color(settings.ccm, light, kelvin, variables);
  apply_contrast(settings.gamma.knees, light, variables);
}

void fit_decompanding(DecompandSettings& settings, RatioShifts ratios) {
  // Each segment starts where an exposure clips, and steps by four codes of the next one.
  constexpr int kFirstKnee = 2048;
  settings.knee_shift[0] = 2 + ratios[0];
  settings.knee_shift[1] = 2 + ratios[0] + ratios[1];
  settings.knee_value[1] = 4096 << ratios[0];
  settings.knee_code[1] =
      kFirstKnee + ((settings.knee_value[1] - kFirstKnee) >> settings.knee_shift[0]);
}

}  // namespace ifp::firmware
