#include "model/firmware/flicker_detector.h"

#include <algorithm>

namespace ifp::firmware {
namespace {

constexpr int kMainsHz[] = {50, 60};
constexpr int kFramesInTest = 8;

// Levels here have two more fraction bits than Stops. Larger differences are not flicker.
constexpr int32_t kLargestDifference = 1023;

// Bands count if they move by 0.3% RMS, and make up a third of all the change.
constexpr uint32_t kLeastMeanSquare = 20;
constexpr uint32_t kLeastShare = 3;

// 32 sin(2 pi n / 16).
constexpr int8_t kSine[] = {0, 12, 23, 30, 32, 30, 23, 12, 0, -12, -23, -30, -32, -30, -23, -12};

}  // namespace

int FlickerDetector::update(const Statistics& statistics, const StatisticsSettings& settings,
                            const StreamMode& mode, const Exposure& exposure) {
  const int bands = std::min<int>(mode.height / 2 / settings.band_height, last_levels_.size());
  const uint32_t samples = (mode.width + 2) / 4 * settings.band_height;
  std::array<int32_t, 32> differences;
  int32_t mean = 0;
  for (int band = 0; band < bands; ++band) {
    const int32_t level = 4 * statistics.band_levels[band] / samples;
    mean += differences[band] = level - last_levels_[band];
    last_levels_[band] = level;
  }
  mean /= bands;
  for (int band = 0; band < bands; ++band)
    differences[band] =
        std::clamp(differences[band] - mean, -kLargestDifference, kLargestDifference);

  // A change of gain moves every band alike, but a change of time moves the bands' phase.
  if (exposure.rows != last_exposure_.rows ||
      exposure.frame_length != last_exposure_.frame_length) {
    last_exposure_ = exposure;
    frames_ = 0;
    return 0;
  }
  if (frames_ == 0) {
    correlations_ = {};
    energy_ = 0;
  }

  for (int band = 0; band < bands; ++band) energy_ += differences[band] * differences[band];
  for (int n = 0; n < 2; ++n) {
    Correlation& sums = correlations_[n];
    // Light pulses twice a cycle, and a nanosecond is 4398 parts in 2^42 of a second.
    const uint32_t per_line = uint64_t{mode.line_nanoseconds} * (2 * kMainsHz[n] * 4398) >> 10;
    uint32_t phase = sums.phase + (1U << 27);
    for (int band = 0; band < bands; ++band, phase += 2 * settings.band_height * per_line) {
      sums.in_phase += differences[band] * kSine[(phase + (1U << 30)) >> 28];
      sums.quadrature += differences[band] * kSine[phase >> 28];
    }
    sums.phase += exposure.frame_length * per_line;
  }

  frames_ = (frames_ + 1) % kFramesInTest;
  return frames_ == 0 ? decide(bands) : 0;
}

int FlickerDetector::decide(int bands) const {
  const uint32_t count = bands * kFramesInTest;
  std::array<uint32_t, 2> mean_squares;
  for (int n = 0; n < 2; ++n) {
    const int32_t cosine = correlations_[n].in_phase / static_cast<int32_t>(count);
    const int32_t sine = correlations_[n].quadrature / static_cast<int32_t>(count);
    mean_squares[n] = (cosine * cosine / 2 + sine * sine / 2) / 256;
  }
  const int best = mean_squares[1] > mean_squares[0];
  const bool sure = mean_squares[best] >= kLeastMeanSquare &&
                    mean_squares[best] * kLeastShare >= energy_ / count &&
                    mean_squares[best] >= 2 * mean_squares[1 - best];
  return sure ? kMainsHz[best] : 0;
}

}  // namespace ifp::firmware
