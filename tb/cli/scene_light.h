// The overall brightness of a scene.
#pragma once

#include <cmath>

#include "tb/devices/scene.h"

namespace ifp::cli {

// The geometric mean of the luminance where there is any; 0 for a black scene.
inline double mean_light(const tb::Scene& scene) {
  double stops = 0;
  int lit = 0;
  for (const auto& [red, green, blue] : scene.pixels) {
    const double luminance = 0.2126 * red + 0.7152 * green + 0.0722 * blue;
    if (luminance <= 0) continue;
    stops += std::log2(luminance);
    ++lit;
  }
  return lit == 0 ? 0 : std::exp2(stops / lit);
}

inline void scale_light(tb::Scene& scene, double factor) {
  constexpr double kBlinding = 1e12;  // far past any sensor's range, and far from overflowing
  for (auto& pixel : scene.pixels) {
    for (float& channel : pixel)
      channel = static_cast<float>(std::fmin(channel * factor, kBlinding));
  }
}

}  // namespace ifp::cli
