#include "model/firmware/auto_white_balance.h"

#include <algorithm>

#include "model/common/fixed.h"

namespace ifp::firmware {
namespace {

// The gains hold still until the light has moved this far, plus twice the estimate's own jitter.
constexpr Stops kDeadBand = 12;

// The first frames are followed at once, since nobody has seen a picture yet.
constexpr int kStartFrames = 4;

constexpr int kDaylightMireds = 154;
constexpr int kMiredsPerStop = 117;

Stops distance(const Chroma& a, const Chroma& b) {
  return std::max(magnitude(a.warmth - b.warmth), magnitude(a.tint - b.tint));
}

uint16_t to_samples(uint16_t pixels, int pixels_per_sample) {
  return saturate((pixels + pixels_per_sample - 1) / pixels_per_sample, 11);
}

}  // namespace

void AutoWhiteBalance::update(const Statistics& statistics, const Variables& variables) {
  const Chroma seen = estimate_light(statistics);
  const bool starting = frames_ < kStartFrames;
  frames_ += starting;
  const int speed = starting ? 16 : variables.get(var::kIfpAwbSpeed);
  averaged_ = {approach(averaged_.warmth, seen.warmth, speed),
               approach(averaged_.tint, seen.tint, speed)};

  if (frames_ > 1) jitter_ = approach(jitter_, distance(seen, last_seen_), 3);
  last_seen_ = seen;
  const Stops dead_band = kDeadBand + 2 * jitter_;

  // Once moving, the gains follow until the average has caught up with what is seen.
  const bool drifted = distance(averaged_, light_) > (frames_ == 1 ? 0 : dead_band);
  const bool moving = drifted || (steady_frames_ == 0 && distance(averaged_, seen) > dead_band / 2);
  steady_frames_ = moving ? 0 : std::min(steady_frames_ + 1, 2);
  if (moving) light_ = averaged_;
}

void AutoWhiteBalance::apply(Settings& settings, const StreamMode& mode, Stops key,
                             const Variables& variables) const {
  const auto gain = [&](int which, Stops light) -> uint16_t {
    return saturate(from_stops(to_stops(variables.get(var::kIfpAwbDaylightGains, which)) - light),
                    16);
  };
  const uint16_t red = gain(0, (light_.tint + light_.warmth) / 2);
  const uint16_t blue = gain(1, (light_.tint - light_.warmth) / 2);
  settings.black_gain.gain = {red, 1024, 1024, blue};
  settings.black_gain.white = raw_gain(mode.white, std::min<uint16_t>({red, 1024, blue}), 10);

  // The statistics come after the gains. Moving the centre with them keeps the histogram still.
  StatisticsSettings& statistics = settings.statistics;
  statistics.warmth_centre = kHistogramCentre.warmth - light_.warmth;
  statistics.tint_centre = kHistogramCentre.tint - light_.tint;
  // Deep shadows are noisy, and lit by whatever the light bounces off.
  statistics.darkest = saturate(key - 3 * kStop, 13);
  statistics.clipped = saturate(to_stops(settings.black_gain.white) - kStop / 8, 13);
  for (int side = 0; side < 4; ++side) {
    const int pixels_per_sample = side % 2 == 0 ? 4 : 2;
    statistics.included[side] =
        to_samples(variables.get(var::kIfpAwbInclude, side), pixels_per_sample);
    statistics.excluded[side] =
        to_samples(variables.get(var::kIfpAwbExclude, side), pixels_per_sample);
  }
}

uint16_t AutoWhiteBalance::kelvin() const {
  return 1'000'000 * kStop / (kDaylightMireds * kStop + kMiredsPerStop * light_.warmth);
}

}  // namespace ifp::firmware
