#include "model/firmware/picture_settings.h"

#include "model/common/fixed.h"
#include "model/firmware/geometry.h"

namespace ifp::firmware {
namespace {

void apply_test_pattern(Settings& settings, const StreamMode& mode, const Build& build,
                        const Variables& variables) {
  settings.capture.free_run = 1;
  settings.capture.line_gap =
      saturate(uint64_t{build.core_hz} * mode.line_length / mode.pixel_hz - mode.width, 16);
  settings.capture.frame_gap = mode.frame_length - mode.height;

  settings.pattern.select = mode.pattern;
  settings.pattern.flat = {variables.get(var::kCamModeTestPatternRed) & 0xFFFFF,
                           variables.get(var::kCamModeTestPatternGreen) & 0xFFFFF,
                           variables.get(var::kCamModeTestPatternBlue) & 0xFFFFF};

  settings.decompand.enable = 0;
  settings.defect.mend_marked = settings.defect.mend_detected = 0;
  settings.adacd.strength = 0;
  settings.shading.enable = 0;
  settings.altm.enable = 0;
  settings.aperture.gain = 0;
  settings.color_kill.slope = 0;
}

void apply_sensor(Settings& settings, const StreamMode& mode, const Variables& variables) {
  settings.decompand.enable = mode.hdr;
  settings.black_gain.black = mode.black;

  std::array<uint16_t, 4> falloff;
  for (int site = 0; site < 4; ++site) falloff[site] = variables.get(var::kIfpLensFalloff, site);
  fit_radial_shading(settings.shading, mode.width, mode.height, falloff);
}

void apply_corrections(Settings& settings, const Variables& variables) {
  const uint8_t defects = variables.get(var::kIfpDefectControl);
  settings.defect.mend_marked = (defects & var::kIfpDefectControlMarked) != 0;
  settings.defect.mend_detected = (defects & var::kIfpDefectControlDetected) != 0;
  settings.shading.enable = variables.get(var::kCamPgaPgaControl) & var::kCamPgaPgaControlEnable;
  settings.demosaic.edge_threshold = saturate(variables.get(var::kIfpDemosaicThreshold), 12);
  settings.aperture.gain = variables.get(var::kIfpApertureGain);
  settings.aperture.threshold = saturate(variables.get(var::kIfpApertureThreshold), 12);
  for (int n = 0; n < 9; ++n) {
    settings.ccm.matrix[n] =
        std::clamp<int16_t>(variables.get(var::kIfpColorMatrix, n), -8192, 8191);
  }

  const int32_t threshold = saturate(variables.get(var::kIfpColorKillThreshold), 10);
  settings.color_kill.threshold = settings.csc.full_range ? threshold : 64 + threshold * 876 / 1023;
  settings.color_kill.slope = saturate(variables.get(var::kIfpColorKillSlope), 12);
}

}  // namespace

void apply_stream_mode(Settings& settings, const StreamMode& mode, const Build& build,
                       const Variables& variables) {
  static constexpr Settings kDefaults;
  settings = kDefaults;
  fit_geometry(settings, mode.width, mode.height);
  settings.capture.order = variables.get(var::kIfpBayerOrder);

  const uint16_t format = variables.get(var::kCamOutputFormatYuv);
  settings.csc.bt709 = !(format & var::kCamOutputFormatYuvBt601);
  settings.csc.full_range = !(format & var::kCamOutputFormatYuvLimited);

  if (mode.pattern != kNoPattern) {
    apply_test_pattern(settings, mode, build, variables);
  } else {
    apply_sensor(settings, mode, variables);
  }
}

void apply_picture_variables(Settings& settings, const StreamMode& mode,
                             const Variables& variables) {
  if (mode.pattern == kNoPattern) apply_corrections(settings, variables);
  for (int knee = 0; knee < 33; ++knee) {
    settings.gamma.knees[knee] = saturate(variables.get(var::kIfpGammaKnees, knee), 10);
  }
  settings.yuv_filter.luma = std::min<uint8_t>(variables.get(var::kIfpLumaFilter), 2);
  settings.yuv_filter.chroma = std::min<uint8_t>(variables.get(var::kIfpChromaFilter), 2);
}

}  // namespace ifp::firmware
