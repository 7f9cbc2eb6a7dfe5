// Noiseless Bayer frames, and what the reference sensor makes of them.
#pragma once

#include <cmath>
#include <random>

#include "model/common/fixed.h"
#include "model/firmware/noise_profile.h"
#include "tb/devices/scene.h"

namespace ifp::quality {

using Light = Image<double>;  // in codes above the pedestal

inline constexpr int kPedestal = 168;

// Linear, mosaicked, and weak in red and blue.
inline Light light_of(const tb::Scene& scene, double white) {
  constexpr std::array<double, 3> kResponse = {0.55, 1, 0.6};
  return make_image(scene, 20, [&](int x, int y) {
    const int channel = channel_of(scene.site(x, y));
    return white * kResponse[channel] * scene(x, y)[channel];
  });
}

inline firmware::NoiseConditions at_gain(int gain) {
  return {.analog_gain = static_cast<uint16_t>(256 * gain)};
}

// Shot, read and companding noise of `light`, in the exposure that is used for `value`.
inline double deviation(double light, double value, const firmware::NoiseConditions& conditions) {
  const double gain = conditions.analog_gain / 256.0;
  const double first = std::exp2(conditions.first_ratio_shift);
  const double both = first * std::exp2(conditions.second_ratio_shift);
  const double ratio = value <= 4096 ? 1 : value <= 4096 * first ? first : both;
  const double step = both == 1 || value <= 2048 ? 1 : 4 * std::max(ratio, first);
  const double seen = std::min(light / ratio, 4096.0);
  const double variance = seen * gain * conditions.sensor.codes_per_electron / 256 +
                          std::pow(gain * conditions.sensor.read_noise / 256, 2);
  return std::sqrt(ratio * ratio * variance + step * step / 12);
}

// No pixel is 0, which would mark it as bad.
inline BayerImage sense(const Light& light, const firmware::NoiseConditions& conditions,
                        std::mt19937& random) {
  std::normal_distribution<double> normal;
  return make_image(light, 20, [&](int x, int y) {
    const double value = kPedestal + light(x, y);
    const double noise = deviation(light(x, y), value, conditions) * normal(random);
    return std::max(saturate(std::llround(value + noise), 20), 1);
  });
}

// By how much the PSNR against the light rises from `in` to `out`.
inline double gained_db(const Light& light, const BayerImage& in, const BayerImage& out) {
  const auto squared_error = [&](const BayerImage& image) {
    double sum = 0;
    for (size_t n = 0; n < light.pixels.size(); ++n)
      sum += std::pow(image.pixels[n] - kPedestal - light.pixels[n], 2);
    return sum;
  };
  return 10 * std::log10(squared_error(in) / squared_error(out));
}

}  // namespace ifp::quality
