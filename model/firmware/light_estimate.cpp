#include "model/firmware/light_estimate.h"

#include <algorithm>
#include <bit>

#include "model/common/fixed.h"
#include "model/firmware/metering.h"

namespace ifp::firmware {
namespace {

constexpr int kBins = 16;
constexpr Stops kBinWidth = kStop / 4;
using AxisWeights = std::array<uint32_t, kBins>;
using Histogram = std::array<uint32_t, kBins * kBins>;

// How likely each column and row is to be a light, out of 16. Warmth runs from -1.5 to 2.25 stops:
// blue shade is -0.5, daylight 0 and tungsten 1.7. Real lights stray little in tint.
constexpr AxisWeights kWarmthPrior = {1, 1, 1, 2, 6, 13, 16, 13, 8, 5, 4, 3, 3, 3, 2, 1};
constexpr AxisWeights kTintPrior = {0, 0, 0, 0, 0, 1, 4, 12, 16, 12, 5, 2, 1, 0, 0, 0};
constexpr int kFirstRow = 5, kLastRow = 12;
constexpr AxisWeights kEven = {16, 16, 16, 16, 16, 16, 16, 16, 16, 16, 16, 16, 16, 16, 16, 16};
constexpr Chroma kLowest = {-3 * kStop / 4, -3 * kStop / 4};
constexpr Chroma kHighest = {9 * kStop / 4, 3 * kStop / 4};

// The search closes in on the cluster of greys in these steps.
constexpr Stops kSearchRadii[] = {5 * kStop / 4, kStop, 3 * kStop / 4};
constexpr Stops kFinalRadius = 5 * kStop / 8;

// The greys are trusted in full once they are one in this many of the colours counted, and of all
// the samples; and they dominate at one in kDominantShare.
constexpr uint32_t kCountedShare = 7, kSampleShare = 64;
constexpr uint32_t kDominantShare = 4;

Stops bin_position(int bin, Stops centre) { return centre + (bin - kBins / 2) * kBinWidth; }

// Within 6%, which is near enough for a weight.
uint32_t rough_root(uint32_t value) {
  const int half_bits = std::bit_width(value) / 2;
  return ((1U << half_bits) + (value >> half_bits)) / 2;
}

// Each bin's vote. The root keeps one large coloured surface from outvoting many small grey ones.
void cast_votes(const Histogram& counts, Histogram& votes) {
  for (int row = kFirstRow; row <= kLastRow; ++row) {
    for (int bin = kBins * row; bin < kBins * (row + 1); ++bin)
      votes[bin] = counts[bin] != 0 ? kTintPrior[row] * rough_root(counts[bin]) : 0;
  }
}

// `weights` under a smooth bump that is 1 at `at` and 0 from `radius` on.
AxisWeights bump(AxisWeights weights, Stops at, Stops radius, Stops centre) {
  for (int bin = 0; bin < kBins; ++bin) {
    const Stops distance = magnitude(bin_position(bin, centre) - at);
    if (distance >= radius) {
      weights[bin] = 0;
      continue;
    }
    const uint32_t parabola = 256 - 256 * distance * distance / (radius * radius);
    weights[bin] = round_shift(weights[bin] * parabola * parabola, 14);
  }
  return weights;
}

// Moves `light` to the weighted centroid, and returns the weight that it had.
uint32_t move_to_centroid(const Histogram& histogram, const AxisWeights& columns,
                          const AxisWeights& rows, Chroma& light) {
  // A row's sums fit 32 bits: a histogram totals under 2^18, and a weight is at most 64.
  uint64_t mass = 0, across = 0, down = 0;
  int first = 0, end = kBins;
  while (first < end && columns[first] == 0) ++first;
  while (first < end && columns[end - 1] == 0) --end;
  for (int row = kFirstRow; row <= kLastRow; ++row) {
    if (rows[row] == 0) continue;
    uint32_t row_mass = 0, row_across = 0;
    for (int column = first; column < end; ++column) {
      const uint32_t weighted = columns[column] * histogram[kBins * row + column];
      row_mass += weighted;
      row_across += weighted * column;
    }
    mass += uint64_t{rows[row]} * row_mass;
    across += uint64_t{rows[row]} * row_across;
    down += uint64_t{rows[row] * row} * row_mass;
  }
  if (mass == 0) return 0;

  const auto position = [&](uint64_t moment, Stops centre) -> Stops {
    return bin_position(0, centre) + (moment * kBinWidth + mass / 2) / mass;
  };
  light = {std::clamp(position(across, kHistogramCentre.warmth), kLowest.warmth, kHighest.warmth),
           std::clamp(position(down, kHistogramCentre.tint), kLowest.tint, kHighest.tint)};
  return mass / (64 * 64);
}

// One step towards the middle of whatever lies within `radius`.
uint32_t close_in(const Histogram& histogram, const AxisWeights& warmth_weights, Stops radius,
                  Chroma& light) {
  return move_to_centroid(histogram,
                          bump(warmth_weights, light.warmth, radius, kHistogramCentre.warmth),
                          bump(kEven, light.tint, radius, kHistogramCentre.tint), light);
}

}  // namespace

Chroma estimate_light(const Statistics& statistics) {
  Histogram votes;
  cast_votes(statistics.color_counts, votes);
  // The mean of all the colours says roughly where to look.
  Chroma light;
  move_to_centroid(votes, kEven, kEven, light);
  light.tint = 0;
  for (const Stops radius : kSearchRadii) close_in(votes, kWarmthPrior, radius, light);

  // That search leans towards daylight. The plain counts put a true grey exactly where it is, and
  // where it fills much of the picture they are followed all the way.
  uint32_t counted = 0;
  for (const uint32_t count : statistics.color_counts) counted += count;
  uint32_t support = close_in(statistics.color_counts, kEven, kFinalRadius, light);
  for (int pass = 0; pass < 4 && support > counted / kDominantShare; ++pass) {
    support = close_in(statistics.color_counts, kEven, kFinalRadius, light);
  }

  // With little in view that could be grey, daylight is the best guess.
  const uint32_t enough =
      std::max(counted / kCountedShare, sample_count(statistics) / kSampleShare) + 1;
  const int32_t trust = 256 * std::min(support, enough) / enough;
  return {lerp(0, light.warmth, trust, 8), lerp(0, light.tint, trust, 8)};
}

}  // namespace ifp::firmware
