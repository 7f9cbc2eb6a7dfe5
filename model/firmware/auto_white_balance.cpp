#include "model/firmware/auto_white_balance.h"

#include <algorithm>

#include "model/common/fixed.h"

namespace ifp::firmware {
namespace {

constexpr uint16_t kWarmestKelvin = 2000, kCoolestKelvin = 15000;
constexpr uint16_t kUnitGain = 1024;

uint16_t to_samples(uint16_t pixels, int pixels_per_sample) {
  return saturate((pixels + pixels_per_sample - 1) / pixels_per_sample, 11);
}

}  // namespace

AutoWhiteBalance::Balance AutoWhiteBalance::cancelling(const Chroma& light) const {
  Balance balance;
  for (int which = 0; which < 2; ++which) {
    const Stops excess = (light.tint + (which == 0 ? light.warmth : -light.warmth)) / 2;
    const uint32_t gain =
        from_stops(to_stops(variables_.get(var::kIfpAwbDaylightGains, which)) - excess);
    balance.gains[which] = std::min<uint32_t>(
        std::max<uint32_t>(gain, variables_.get(var::kIfpAwbGainLimits, 2 * which)),
        variables_.get(var::kIfpAwbGainLimits, 2 * which + 1));
  }
  balance.kelvin = 1'000'000 * kStop / (kDaylightMireds * kStop + kMiredsPerStop * light.warmth);
  return balance;
}

void AutoWhiteBalance::start() {
  tracker_.restart();
  proposal_ = cancelling(tracker_.light());
  if (applied_.kelvin == 0) applied_ = proposal_;
  choose(false);
}

void AutoWhiteBalance::set_mode(ControlMode mode) {
  mode_ = mode;
  refreshed_ = true;
}

void AutoWhiteBalance::choose(bool requested) {
  if (mode_ == ControlMode::kAuto || (mode_ == ControlMode::kTriggered && requested))
    applied_ = proposal_;
  if (mode_ < ControlMode::kManual) return;

  const uint16_t kelvin =
      std::clamp(variables_.get(var::kCamAwbColorTemperature), kWarmestKelvin, kCoolestKelvin);
  // One driver sends no request after a new temperature.
  if (mode_ == ControlMode::kManual) {
    applied_ =
        cancelling({(1'000'000 * kStop / kelvin - kDaylightMireds * kStop) / kMiredsPerStop, 0});
    applied_.kelvin = kelvin;
  } else if (requested || refreshed_) {
    for (int which = 0; which < 2; ++which) {
      // A gain of 0 has never been set.
      if (const uint16_t gain = variables_.get(var::kIfpAwbGains, which))
        applied_.gains[which] = gain;
    }
    applied_.kelvin = kelvin;
  }
}

void AutoWhiteBalance::update(const Statistics& statistics, bool requested, bool night) {
  // The host has read the last proposal, and not the one that this frame is about to give.
  if (mode_ == ControlMode::kTriggered) choose(requested);
  // Infrared has no colour to measure.
  tracks_ = mode_ < ControlMode::kManual && !night;
  if (tracks_) tracker_.update(estimate_light(statistics), variables_.get(var::kIfpAwbSpeed));
  proposal_ = cancelling(tracker_.light());
  if (mode_ != ControlMode::kTriggered) choose(requested);
  refreshed_ = false;
}

void AutoWhiteBalance::apply(Settings& settings, const StreamMode& mode, const Exposure& exposure,
                             Stops key, bool night) const {
  // Infrared reaches all three colours alike.
  const uint16_t red = night ? kUnitGain : applied_.gains[0];
  const uint16_t blue = night ? kUnitGain : applied_.gains[1];
  const uint32_t digital = from_stops(exposure.digital_gain + 10 * kStop);
  const auto with_digital = [&](uint32_t gain) -> uint16_t {
    return std::min<uint32_t>(round_shift(gain * digital, 10), 0xFFFF);
  };
  const uint16_t green = with_digital(kUnitGain);
  settings.black_gain.gain = {with_digital(red), green, green, with_digital(blue)};
  settings.black_gain.white =
      raw_gain(clipping_level(exposure, mode), with_digital(std::min({red, kUnitGain, blue})), 10);

  // The statistics come after the gains. Moving the centre with them keeps the histogram still.
  const Stops more_red = to_stops(red) - to_stops(variables_.get(var::kIfpAwbDaylightGains, 0));
  const Stops more_blue = to_stops(blue) - to_stops(variables_.get(var::kIfpAwbDaylightGains, 1));
  StatisticsSettings& statistics = settings.statistics;
  statistics.warmth_centre =
      std::clamp(kHistogramCentre.warmth + more_red - more_blue, -4096, 4095);
  statistics.tint_centre = std::clamp(kHistogramCentre.tint + more_red + more_blue, -4096, 4095);
  // Deep shadows are noisy, and lit by whatever the light bounces off.
  statistics.darkest = saturate(key - 3 * kStop, 13);
  statistics.clipped = saturate(to_stops(settings.black_gain.white) - kStop / 8, 13);
  for (int side = 0; side < 4; ++side) {
    const int pixels_per_sample = side % 2 == 0 ? 4 : 2;
    statistics.included[side] =
        to_samples(variables_.get(var::kIfpAwbInclude, side), pixels_per_sample);
    statistics.excluded[side] =
        to_samples(variables_.get(var::kIfpAwbExclude, side), pixels_per_sample);
  }
}

void AutoWhiteBalance::publish() const {
  // A host that has written a new mode may be writing its values before the Refresh.
  const int written = variables_.get(var::kCamAwbMode) & var::kCamAwbModeControl;
  if (written != static_cast<int>(mode_) || mode_ == ControlMode::kHost) return;
  const Balance& shown = mode_ == ControlMode::kTriggered ? proposal_ : applied_;
  if (mode_ != ControlMode::kManual) variables_.set(var::kCamAwbColorTemperature, shown.kelvin);
  for (int which = 0; which < 2; ++which)
    variables_.set(var::kIfpAwbGains, shown.gains[which], which);
}

}  // namespace ifp::firmware
