#include "model/firmware/tone_control.h"

#include "model/common/fixed.h"
#include "model/firmware/geometry.h"

namespace ifp::firmware {
namespace {

// Under 2, the tone mapper cannot reverse the order of two neighbouring tones.
constexpr int32_t kMostLocalGain = 448;

// 1.6% in linear light, or about one 8-bit code at middle grey.
constexpr Stops kSteadyError = 6;

// UVC_BRIGHTNESS_CONTROL's default, and the value under which it gets no darker.
constexpr uint32_t kUsualBrightness = 55, kLeastBrightness = 7;

Stops gathered_light(const Exposure& exposure, const StreamMode& mode) {
  return exposure.stops() + to_stops(mode.line_nanoseconds);
}

Stops hosts_brightness(const Variables& variables) {
  const uint32_t control = variables.get(var::kUvcBrightnessControl);
  return variables.get(var::kIfpToneBrightness) +
         to_stops(std::clamp<uint32_t>(control, kLeastBrightness, 255)) -
         to_stops(kUsualBrightness);
}

// How far `value` is along the way from one end to the other, U1.8.
int32_t progress(int32_t value, int32_t from, int32_t to) {
  return std::clamp(256 * (value - from) / (to - from), 0, 256);
}

// From 0 for a scene that a display can show to 256 for a wide one, as a clipped one may be.
int32_t width_of(const Metering& metering, Stops white) {
  return std::max(progress(metering.highlights - metering.shadows, 6 * kStop, 7 * kStop),
                  progress(white - metering.highlights, kStop / 2, kStop / 4));
}

// A narrow scene is darkened until its highlights fit, and so is shown as it is. A wide one is
// raised if it has strong colours, which lose luma in the matrix and in gamma.
Stops lift(const Metering& metering, int32_t width) {
  // Under this, the error of the histogram's bins would show in scenes of few tones.
  constexpr Stops kUsualSaturation = 7 * kStop / 16;
  // From the plain mean, or this would undo the host's weights.
  const Stops excess = metering.highlights - metering.mean - (kHighlightsOut - kMiddleGrey);
  return lerp(-std::clamp(excess, 0, 3 * kStop / 4),
              std::clamp(3 * (metering.saturation - kUsualSaturation), 0, kStop), width, 8);
}

// Bare walls and skies look dull once a wide range is compressed. Busy scenes need no help, and
// in noisy ones it would do harm.
int32_t local_contrast(const Metering& metering, int32_t width, Stops sensor_gain,
                       const Variables& variables) {
  constexpr int32_t kBusy = 190, kBare = 100;
  const int32_t dullness =
      progress(metering.busyness, kBusy, kBare) * width * progress(sensor_gain, 2 * kStop, 0) >> 16;
  const int32_t boost = lerp(256, variables.get(var::kIfpToneDullBoost), dullness, 8);
  return static_cast<uint32_t>(boost) * variables.get(var::kIfpToneLocalContrast) >> 8;
}

}  // namespace

void ToneControl::start(const StreamMode& mode, const AutoExposure& exposure) {
  const Stops light = gathered_light(exposure.exposure(0), mode);
  if (prepared_light_ == 0 || mode.hdr() != was_hdr_) {
    static constexpr AltmSettings kDefaults;
    std::copy(kDefaults.curve.begin(), kDefaults.curve.end(), curve_.begin());
    key_ = own_target(mode);
    curve_ = shifted(curve_, key_ - 10 * kStop);
    local_gain_ = prepared_light_ = 0;
  } else {
    key_ += light - prepared_light_;
    if (exposure.rules().mode == ControlMode::kAuto)
      curve_ = shifted(curve_, light - prepared_light_);
    prepared_light_ = light;
  }
  was_hdr_ = mode.hdr();
  grid_shift_ = steady_frames_ = 0;
  first_frame_ = true;
}

void ToneControl::update(const Statistics& statistics, const Metering& metering,
                         const AutoExposure& exposure, const StreamMode& mode,
                         const Variables& variables) {
  const Stops prepared = exposure.exposure(2).stops();
  const Stops since_metering = prepared - exposure.exposure(0).stops();
  key_ = metering.key + since_metering;
  grid_shift_ = prepared - exposure.exposure(1).stops();
  prepared_light_ = gathered_light(exposure.exposure(2), mode);

  const Stops white = white_level(exposure.exposure(0), mode);
  const int32_t width = width_of(metering, white);
  const Stops sensor_gain = exposure.exposure(0).gain() - exposure.exposure(0).digital_gain;
  ToneAim aim = {.brightness = hosts_brightness(variables),
                 .max_gain = variables.get(var::kIfpToneMaxGain),
                 .white = white};
  if (exposure.rules().mode == ControlMode::kAuto) {
    aim.brightness += target_offset(mode, variables) + lift(metering, width);
    // Sensor gain has raised the noise already.
    aim.max_gain -= sensor_gain;
    curve_ = shifted(curve_, grid_shift_);
  } else {
    aim.brightness += key_ - own_target(mode);
    aim.max_gain += since_metering;
    aim.white = INT16_MAX;
  }
  const ToneDesign design = design_tone_curve(statistics, metering, aim);
  const ToneCurve wanted = shifted(design.curve, since_metering);

  // The curve flattens detail along with everything else; the local gain makes up for that.
  const int32_t contrast = local_contrast(metering, width, sensor_gain, variables);
  const int32_t wanted_gain = std::clamp<int32_t>(
      256 * std::min<int32_t>(contrast, 0xFFFF) / design.steepest - 256, 0, kMostLocalGain);

  Stops error = magnitude(wanted_gain - local_gain_) / 4;  // on detail of a quarter of a stop
  for (const Stops level : {metering.shadows, metering.key, metering.highlights}) {
    // Shadows show errors less, and their level is noisier.
    const Stops here =
        tone_at(wanted, level + since_metering) - tone_at(curve_, level + since_metering);
    error = std::max(error, magnitude(here) / (level == metering.shadows ? 4 : 1));
  }
  steady_frames_ = error > kSteadyError ? 0 : std::min(steady_frames_ + 1, 2);

  // Once it is there it creeps, so that noise in the statistics does not show.
  int speed = first_frame_ ? 16 : variables.get(var::kIfpToneSpeed);
  if (settled()) speed = std::min(speed, 1);
  first_frame_ = false;
  for (size_t n = 0; n < curve_.size(); ++n) curve_[n] = approach(curve_[n], wanted[n], speed);
  local_gain_ = approach(local_gain_, wanted_gain, speed);
}

void ToneControl::apply(AltmSettings& settings, const StreamMode& mode) const {
  for (size_t n = 0; n < curve_.size(); ++n) settings.curve[n] = saturate(curve_[n], 12);
  settings.grid_shift = grid_shift_;
  settings.strength = grid_strength(settings, mode.width, mode.height, local_gain_);
}

}  // namespace ifp::firmware
