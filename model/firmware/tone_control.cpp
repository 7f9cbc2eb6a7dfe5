#include "model/firmware/tone_control.h"

#include "model/common/fixed.h"
#include "model/firmware/geometry.h"

namespace ifp::firmware {
namespace {

// Under 2, the tone mapper cannot reverse the order of two neighbouring tones.
constexpr int32_t kMostLocalGain = 448;

// 1.6% in linear light, or about one 8-bit code at middle grey.
constexpr Stops kSteadyError = 6;

}  // namespace

void ToneControl::start(const StreamMode& mode) {
  *this = {};
  const AltmSettings defaults;
  std::copy(defaults.curve.begin(), defaults.curve.end(), curve_.begin());
  key_ = own_target(mode);
  curve_ = shifted(curve_, key_ - 10 * kStop);
}

void ToneControl::update(const Statistics& statistics, const Metering& metering,
                         const AutoExposure& exposure, const StreamMode& mode,
                         const Variables& variables) {
  // Sensor gain has raised the noise already.
  const Stops sensor_gain = to_stops(exposure.exposure(0).gain().factor) - 8 * kStop;
  const ToneAim aim = {
      .brightness = variables.get(var::kIfpToneBrightness) + target_offset(mode, variables),
      .max_gain = variables.get(var::kIfpToneMaxGain) - sensor_gain,
      .white = to_stops(mode.white)};
  const ToneDesign design = design_tone_curve(statistics, metering, aim);
  const Stops prepared = exposure.exposure(2).stops();
  const Stops since_metering = prepared - exposure.exposure(0).stops();
  const ToneCurve wanted = shifted(design.curve, since_metering);

  key_ = metering.key + since_metering;
  grid_shift_ = prepared - exposure.exposure(1).stops();
  curve_ = shifted(curve_, grid_shift_);

  Stops error = 0;
  for (const Stops level : {metering.shadows, metering.key, metering.highlights}) {
    // Shadows show errors less, and their level is noisier.
    const Stops here =
        tone_at(wanted, level + since_metering) - tone_at(curve_, level + since_metering);
    error = std::max(error, magnitude(here) / (level == metering.shadows ? 4 : 1));
  }
  steady_frames_ = error > kSteadyError ? 0 : std::min(steady_frames_ + 1, 2);

  const int speed = first_frame_ ? 16 : variables.get(var::kIfpToneSpeed);
  first_frame_ = false;
  for (size_t n = 0; n < curve_.size(); ++n) curve_[n] = approach(curve_[n], wanted[n], speed);

  // The curve flattens detail along with everything else; the local gain makes up for that.
  const int32_t restoring = 256 * variables.get(var::kIfpToneLocalContrast) / design.steepest - 256;
  local_gain_ = approach(local_gain_, std::clamp<int32_t>(restoring, 0, kMostLocalGain), speed);
}

void ToneControl::apply(AltmSettings& settings, const StreamMode& mode) const {
  for (size_t n = 0; n < curve_.size(); ++n) settings.curve[n] = saturate(curve_[n], 12);
  settings.grid_shift = grid_shift_;
  settings.strength = grid_strength(settings, mode.width, mode.height, local_gain_);
}

}  // namespace ifp::firmware
