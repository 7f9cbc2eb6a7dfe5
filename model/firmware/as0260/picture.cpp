#include "model/firmware/as0260/picture.h"

#include "model/firmware/as0260/hue_and_effects.h"
#include "model/firmware/as0260/perspective.h"
#include "model/firmware/as0260/port.h"
#include "model/firmware/as0260/window.h"
#include "model/firmware/color_matrix.h"
#include "model/firmware/exposure.h"
#include "model/jpeg/format.h"
#include "regs/as0260.h"

namespace ifp::firmware {
namespace {

using namespace as0260;

// After the matrix, where white balance does not see it.
void apply_tints(CcmSettings& ccm, const Variables& variables) {
  const int32_t cool = mireds(variables.get(kCamAwbColorTemperatureMax));
  const int32_t span = std::max(mireds(variables.get(kCamAwbColorTemperatureMin)) - cool, 1);
  const int32_t kelvin = variables.get(var::kIfpFrameKelvin);
  const int32_t warmth = kelvin != 0 ? std::clamp(256 * (mireds(kelvin) - cool) / span, 0, 256) : 0;
  for (int color = 0; color < 3; ++color) {
    const int32_t tint =
        lerp(variables.get(kCamAwbKRR, color), variables.get(kCamAwbKRL, color), warmth, 8);
    for (int n = 3 * color; n < 3 * color + 3; ++n)
      ccm.matrix[n] = std::clamp(round_shift(ccm.matrix[n] * tint, 7), -8192, 8191);
  }
}

void apply_effects(Settings& settings, const Variables& variables) {
  SpecialEffect effect = {variables.get(kCamSfxControl), variables.get(kCamSfxSolarizationThresh),
                          variables.get(kCamSfxSepiaCr), variables.get(kCamSfxSepiaCb)};
  // The formatter's own switch does not reach the encoder.
  if (settings.formatter.mono && settings.formatter.compressed) effect.control = kMono;
  fit_hue(settings.effects, variables.get(kCamHueAngle));
  fit_effect(settings.effects, effect, settings.csc);
}

}  // namespace

Verdict As0260Picture::read_mode(const Build& build, const SensorDescription& sensor,
                                 StreamMode& mode) {
  return read_as0260_mode(variables_, build, sensor, mode);
}

void As0260Picture::adjust(ExposureRules& rules) { rules.top_rate = top_rate; }

Verdict As0260Picture::start(const StreamMode& mode, Settings& settings) {
  mode_ = &mode;
  starting_ = true;
  settings.perspective = fit_perspective({.percentage = mode.as0260.tilt}, mode.port.height);
  settings.jpeg = jpeg_settings(mode);
  settings.csi2 = csi2_settings(mode, hardware_.read(Control::kCoreHz));
  if (!sends) {
    settings.formatter.enable = settings.csi2.enable = 0;
    settings.formatter.gate_clock = 1;
  }
  if (const auto& zone = mode.as0260.first_zone; zone[2] != 0) {
    StatisticsSettings& statistics = settings.statistics;
    statistics.zones_left = zone[0];
    statistics.zones_top = zone[1];
    statistics.zone_width = zone[2];
    statistics.zone_height = zone[3];
  }
  if (mode.uses_sensor()) shading_.start(settings.shading, mode, variables_);
  return {};
}

void As0260Picture::apply(Settings& settings) {
  if (mode_->uses_sensor()) {
    settings.gamma.knees = gamma_.knees(variables_);
    shading_.apply(settings.shading, *mode_, variables_);
    apply_tints(settings.ccm, variables_);
    if (const auto [left, top, width, height] = mode_->as0260.white_window; width != 0) {
      settings.statistics.included = {left, top, static_cast<uint16_t>(left + width),
                                      static_cast<uint16_t>(top + height)};
    }
  }
  apply_effects(settings, variables_);
  if (mode_->port.compressed && sends) apply_tables(settings.jpeg);
  starting_ = false;
}

void As0260Picture::apply_tables(JpegSettings& jpeg) {
  const auto tables =
      variables_.get(kIfpJpegTableSelect) == 0 ? kIfpJpegFirstTables : kIfpJpegSecondTables;
  std::array<uint8_t, 128> base;
#pragma GCC unroll 8
  for (int n = 0; n < std::ssize(base); ++n) base[n] = variables_.get(tables, n);
  const JpegGoal goal = {base, std::max<uint32_t>(variables_.get(kIfpJpegScale), 1),
                         variables_.get(kIfpJpegTargetBytes)};
  if (starting_) {
    rate_.start(goal, jpeg);
  } else {
    const uint32_t length = hardware_.read(Control::kJpegLength),
                   flags = hardware_.read(Control::kJpegFlags);
    rate_.update(goal, flags & kJpegWhole ? length : 0, flags & kJpegTooLarge, jpeg);
    variables_.set(kIfpJpegLength, length);
    variables_.set(kIfpJpegStatus, flags);
    if (flags & kJpegTooLarge)
      variables_.set(var::kIfpFaults,
                     variables_.get(var::kIfpFaults) | var::kIfpFaultsOutputMissed);
  }
  variables_.set(kIfpJpegNextScale, std::min<uint32_t>(rate_.scale(), 0xFFFF));
}

}  // namespace ifp::firmware
