// The overall brightness of a scene.
#pragma once

#include <algorithm>
#include <cmath>

#include "tb/io/scene_file.h"

namespace ifp::tb {

// The geometric mean of the luminance where there is any; 0 for a black scene.
inline double mean_light(const Scene& scene) {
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

inline void scale_light(Scene& scene, double factor) {
  constexpr double kBlinding = 1e12;  // far past any sensor's range, and far from overflowing
  for (auto& pixel : scene.pixels) {
    for (float& channel : pixel)
      channel = static_cast<float>(std::fmin(channel * factor, kBlinding));
  }
}

// What the sensor sees of a scene in a window of this size. Scenes come in any units, so its light
// is brought into the range that the sensor can expose well, as by the choice of a lens and filter.
inline Scene frame_scene(const Scene& whole, int width, int height) {
  constexpr double kDimmest = 0.01, kBrightest = 0.5;
  Scene scene = fit_scene(whole, width, height);
  const double light = mean_light(scene);
  if (light > 0) scale_light(scene, std::clamp(light, kDimmest, kBrightest) / light);
  return scene;
}

}  // namespace ifp::tb
