// Shorthand for setting up the simulated sensor.
#pragma once

#include <algorithm>

#include "tb/devices/ar0132.h"

namespace ifp::test {

constexpr uint16_t kSensorIdle = 0x10D8;
constexpr uint16_t kSensorStreaming = 0x10DC;

inline tb::Scene flat_scene(std::array<float, 3> rgb, int width = 1, int height = 1) {
  tb::Scene scene(width, height, 0);
  std::fill(scene.pixels.begin(), scene.pixels.end(), rgb);
  return scene;
}

inline tb::Scene grey_scene(float level) { return flat_scene({level, level, level}); }

inline void set_window(tb::Ar0132& sensor, int width, int height, int x = 0, int y = 0) {
  sensor.write(0x3004, x);
  sensor.write(0x3002, y);
  sensor.write(0x3008, x + width - 1);
  sensor.write(0x3006, y + height - 1);
}

}  // namespace ifp::test
