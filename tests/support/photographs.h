#pragma once

#include "tb/io/scene_file.h"
#include "tests/support/files.h"

namespace ifp::test {

using Light = Image<double>;  // in codes above the pedestal

// A Kodak photograph as a sensor sees it: linear, mosaicked, and weak in red and blue.
inline Light photograph(int number, double white) {
  constexpr std::array<double, 3> kResponse = {0.55, 1, 0.6};
  const std::string name = (number < 10 ? "kodim0" : "kodim") + std::to_string(number) + ".png";
  const tb::Scene scene = tb::read_scene(reference_path("data/kodak") / name);
  return make_image(scene, 20, [&](int x, int y) {
    const int channel = channel_of(scene.site(x, y));
    return white * kResponse[channel] * scene(x, y)[channel];
  });
}

}  // namespace ifp::test
