// Synthetic scenes for the simulated sensor.
#pragma once

#include "tb/devices/scene.h"

namespace ifp::test {

using Rgb = std::array<float, 3>;

template <typename Color>
tb::Scene make_scene(int width, int height, Color color) {
  return make_image(tb::Scene(width, height, 0), 0,
                    [&](int x, int y) -> Rgb { return color(x, y); });
}

// Grey and coloured tiles in shade, under `light`; the top right corner is 200 times brighter.
inline tb::Scene tiled_scene(int width, int height, Rgb light = {1, 1, 1}) {
  static constexpr Rgb kTiles[] = {
      {0.2F, 0.2F, 0.2F}, {0.4F, 0.05F, 0.04F},  {0.05F, 0.05F, 0.05F}, {0.06F, 0.3F, 0.07F},
      {0.6F, 0.6F, 0.6F}, {0.04F, 0.07F, 0.35F}, {0.1F, 0.1F, 0.1F}};
  return make_scene(width, height, [&](int x, int y) {
    const Rgb& tile = kTiles[(x * 8 / width + 3 * (y * 6 / height)) % 7];
    const float sun = 4 * x >= 3 * width && 3 * y < height ? 100 : 0.5F;
    return Rgb{sun * light[0] * tile[0], sun * light[1] * tile[1], sun * light[2] * tile[2]};
  });
}

}  // namespace ifp::test
