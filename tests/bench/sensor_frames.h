// Shorthand for taking frames from the simulated sensor.
#pragma once

#include "tests/bench/sensor_setup.h"

namespace ifp::test {

constexpr tb::SensorOptions kIdeal = {.noise = false, .shading = 0};
constexpr int kPedestal = 168;
constexpr int kRowsPerMs = 45;
constexpr uint16_t kLinear = 0x29;
constexpr uint16_t kHdr16x16 = 0x28;

// Streaming, with an exposure of 1 ms.
inline tb::Ar0132 started(tb::Subject subject, tb::SensorOptions options = kIdeal,
                          uint16_t mode = kLinear, int side = 16) {
  tb::Ar0132 sensor(std::move(subject), options);
  set_window(sensor, side, side);
  sensor.write(0x3012, kRowsPerMs);
  sensor.write(0x3082, mode);
  sensor.write(0x301A, kSensorStreaming);
  return sensor;
}

// Gr, R, B and Gb of the next frame, less the pedestal.
inline std::vector<int> next_cell(tb::Ar0132& sensor) {
  const BayerImage& frame = sensor.next_frame();
  std::vector<int> cell(4);
  for (int n = 0; n < 4; ++n) cell[n] = frame(n % 2, n / 2) - kPedestal;
  return cell;
}

inline std::vector<int> next_greens(tb::Ar0132& sensor, int frames) {
  std::vector<int> greens(frames);
  for (int& green : greens) green = next_cell(sensor)[0];
  return greens;
}

}  // namespace ifp::test
