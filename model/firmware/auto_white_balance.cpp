#include "model/firmware/auto_white_balance.h"

#include <algorithm>

#include "model/common/fixed.h"

namespace ifp::firmware {
namespace {

constexpr int kBins = 16;
constexpr Stops kBinWidth = kStop / 4;
using AxisWeights = std::array<uint32_t, kBins>;

// How likely each column and row is to be a light, out of 16. Warmth runs from -1.5 to 2.25 stops:
// blue shade is -0.5, daylight 0 and tungsten 1.7. Real lights stray little in tint.
constexpr AxisWeights kWarmthPrior = {0, 0, 0, 1, 6, 14, 16, 14, 10, 7, 5, 4, 4, 4, 2, 1};
constexpr AxisWeights kTintPrior = {0, 0, 0, 0, 1, 3, 8, 14, 16, 14, 9, 4, 1, 0, 0, 0};
constexpr Chroma kLowest = {-3 * kStop / 4, -3 * kStop / 4};
constexpr Chroma kHighest = {9 * kStop / 4, 3 * kStop / 4};

// The search closes in on the cluster of greys in these steps.
constexpr Stops kSearchRadii[] = {5 * kStop / 4, kStop, 3 * kStop / 4, 5 * kStop / 8};

// The estimate counts half when this share of the samples supports it.
constexpr uint32_t kSupportShare = 128;

// Once still, the gains wait for an error of kWake; once moving, they go on until kRest.
constexpr Stops kWake = 12, kRest = 3;

// The first frames are followed at once, since nobody has seen a picture yet.
constexpr int kStartFrames = 4;

constexpr int kDaylightMireds = 154;
constexpr int kMiredsPerStop = 117;

Stops bin_position(int bin, Stops centre) { return centre + (bin - kBins / 2) * kBinWidth; }

// A smooth bump, 16 at `at` and 0 from `radius` on.
AxisWeights bump(Stops at, Stops radius, Stops centre) {
  AxisWeights weights;
  for (int bin = 0; bin < kBins; ++bin) {
    const int32_t distance =
        std::min(magnitude(bin_position(bin, centre) - at), radius) * 256 / radius;
    const int32_t parabola = 256 - distance * distance / 256;
    weights[bin] = round_shift(parabola * parabola, 12);
  }
  return weights;
}

struct Centroid {
  Chroma chroma;
  uint32_t samples;  // after weighting
};

Centroid centroid(const Statistics& statistics, const AxisWeights& columns,
                  const AxisWeights& rows) {
  // No sum overflows: there are under 2^18 samples, and each factor is at most 16.
  uint32_t mass = 0, across = 0, down = 0;
  for (int row = 0; row < kBins; ++row) {
    if (rows[row] == 0) continue;
    uint32_t row_mass = 0, row_across = 0;
    for (int column = 0; column < kBins; ++column) {
      const uint32_t weighted = columns[column] * statistics.color_counts[kBins * row + column];
      row_mass += weighted;
      row_across += weighted * column;
    }
    mass += rows[row] * row_mass;
    across += rows[row] * row_across;
    down += rows[row] * row_mass * row;
  }
  if (mass == 0) return {};
  const auto position = [&](uint32_t moment, Stops centre) -> Stops {
    return bin_position(0, centre) + (uint64_t{moment} * kBinWidth + mass / 2) / mass;
  };
  return {{position(across, kHistogramCentre.warmth), position(down, kHistogramCentre.tint)},
          mass / 256};
}

uint16_t to_samples(uint16_t pixels, int pixels_per_sample) {
  return saturate((pixels + pixels_per_sample - 1) / pixels_per_sample, 11);
}

}  // namespace

Chroma estimate_light(const Statistics& statistics) {
  const Centroid likely = centroid(statistics, kWarmthPrior, kTintPrior);
  Chroma light = likely.chroma;
  for (const Stops radius : kSearchRadii) {
    const Centroid near = centroid(statistics, bump(light.warmth, radius, kHistogramCentre.warmth),
                                   bump(light.tint, radius, kHistogramCentre.tint));
    if (near.samples == 0) break;
    light = {std::clamp(near.chroma.warmth, kLowest.warmth, kHighest.warmth),
             std::clamp(near.chroma.tint, kLowest.tint, kHighest.tint)};
  }

  // With nothing that could be grey in view, daylight is the best guess.
  uint32_t samples = 0;
  for (const uint32_t count : statistics.level_counts) samples += count;
  const int32_t trust = 256 * likely.samples / (likely.samples + samples / kSupportShare + 1);
  return {lerp(0, light.warmth, trust, 8), lerp(0, light.tint, trust, 8)};
}

void AutoWhiteBalance::update(const Statistics& statistics, const Variables& variables) {
  const Chroma seen = estimate_light(statistics);
  const Stops error =
      std::max(magnitude(seen.warmth - light_.warmth), magnitude(seen.tint - light_.tint));
  const bool starting = frames_ < kStartFrames;
  frames_ += starting;
  moving_ = error > (moving_ || starting ? kRest : kWake);
  steady_frames_ = moving_ ? 0 : std::min(steady_frames_ + 1, 2);
  if (!moving_) return;

  const int speed = starting ? 16 : variables.get(var::kIfpAwbSpeed);
  light_ = {approach(light_.warmth, seen.warmth, speed), approach(light_.tint, seen.tint, speed)};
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
  // The brighter part of a scene is lit by the main light, and the rest by what it bounces off.
  statistics.darkest = saturate(key, 13);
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
