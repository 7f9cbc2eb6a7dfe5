// Fits the noise-dependent settings to the sensor's present gain and exposure ratios.
#pragma once

#include <algorithm>
#include <cstdint>

#include "regs/settings.h"

namespace ifp::firmware {

// At gain 1, U8.8; by default the reference sensor's. Read noise is taken to grow with the gain.
struct SensorNoise {
  uint16_t codes_per_electron = 73;
  uint16_t read_noise = 384;

  bool operator==(const SensorNoise&) const = default;
};

struct NoiseConditions {
  uint16_t analog_gain = 256;  // U8.8
  uint16_t pedestal = 168;
  uint8_t first_ratio_shift = 4;   // log2(T1 / T2), up to 4; 0 for a linear sensor
  uint8_t second_ratio_shift = 4;  // log2(T2 / T3), likewise
  SensorNoise sensor;
};

inline constexpr uint16_t kNormalNoiseStrength = 256;  // U8.8

namespace noise_detail {

// These keep every variance within 32 bits.
inline constexpr uint32_t kHighestGain = 64 * 256;
inline constexpr uint32_t kMostNoise = 1 << 19;

inline constexpr uint32_t kFullScale = 4096;  // of one exposure
inline constexpr uint32_t kFirstKnee = 2048;  // companding starts here

// The light, above the pedestal, at which an entry of the reach table starts.
constexpr uint32_t entry_start(uint32_t entry) {
  return entry < 4 ? 8 * entry : (4 + entry % 4) << (entry / 4 + 2);
}

// Newton's method. A guess that is the root of a nearby value needs only a step or two.
constexpr uint32_t square_root(uint32_t value, uint32_t guess) {
  uint32_t root = (guess + value / guess) / 2;
  while (root > 0xFFFF || root * root > value) root = (root + value / root) / 2;
  return root;
}

constexpr uint32_t limited_gain(const NoiseConditions& conditions) {
  return std::clamp<uint32_t>(conditions.analog_gain, 64, kHighestGain);
}

}  // namespace noise_detail

// Sets `pedestal` and `reach`. `strength` (U8.8, up to 4) scales the reach, which is four standard
// deviations at kNormalNoiseStrength; 0 turns the filter off.
constexpr void fit_adacd(AdacdSettings& settings, const NoiseConditions& conditions,
                         uint16_t strength = kNormalNoiseStrength) {
  using namespace noise_detail;
  const uint32_t gain = limited_gain(conditions);
  const uint32_t scale = std::min<uint32_t>(strength, 4 * kNormalNoiseStrength);
  const uint32_t first = conditions.first_ratio_shift;
  const uint32_t both = first + conditions.second_ratio_shift;

  // Variances are U24.8 and deviations U12.4, in codes of the exposure that saw the light.
  const uint32_t read_noise = std::min(conditions.sensor.read_noise * gain >> 4, kMostNoise);
  const uint32_t read_variance = (read_noise >> 4) * (read_noise >> 4) >> 8;
  const uint32_t shot_slope =
      std::min(conditions.sensor.codes_per_electron * gain >> 6, kMostNoise);  // U.10
  uint32_t deviation = 24;                                                     // a first guess
  uint32_t start = 0;

  settings.pedestal = conditions.pedestal;
  for (uint32_t entry = 0; entry < settings.reach.size(); ++entry) {
    const uint32_t end = entry_start(entry + 1);
    const uint32_t light = (start + end) / 2;
    start = end;

    // An entry that straddles a knee takes the noisier side.
    const uint32_t top = end + conditions.pedestal;
    uint32_t shift = 0;
    uint32_t step = 1;  // of the companded code
    if (top > kFullScale << first && both > 0) {
      shift = both;
      step = 4;
    } else if (top > kFullScale) {
      shift = first;
      step = first > 0 ? 4 : 1;
    } else if (top > kFirstKnee && first > 0) {
      step = 4 << first;
    }

    const uint32_t seen = std::min(light >> shift, kFullScale);
    const uint32_t variance = read_variance + (shot_slope * seen >> 2) + step * step * 64 / 3;
    deviation = square_root(variance, deviation);
    settings.reach[entry] =
        ((std::min(deviation * scale, 0xFFFFU << (10 - shift)) << shift) + 512) >> 10;
  }
}

// Sets `pedestal`, `noise_floor` and `sensor_bits`. The thresholds are ratios, and need not follow
// the gain.
constexpr void fit_defect(DefectSettings& settings, const NoiseConditions& conditions) {
  settings.pedestal = conditions.pedestal;
  settings.sensor_bits = 12 + conditions.first_ratio_shift + conditions.second_ratio_shift;
  // Over 5 times the read noise.
  settings.noise_floor = std::clamp<uint32_t>(
      conditions.sensor.read_noise * noise_detail::limited_gain(conditions) / 12288, 1, 4095);
}

}  // namespace ifp::firmware
