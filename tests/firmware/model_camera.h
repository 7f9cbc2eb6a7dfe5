// The model with its firmware and a sensor: the closed loops, many times faster than the RTL.
#pragma once

#include <gtest/gtest.h>

#include "tb/devices/ycbcr.h"
#include "tb/harness/host.h"
#include "tb/harness/model_chip.h"
#include "tests/support/printers.h"

namespace ifp::test {

struct ModelCamera {
  // The data sheet's 400 ms.
  static constexpr int kSettlingFrames = 24;

  explicit ModelCamera(const tb::Scene& scene, tb::SensorOptions options = {},
                       tb::SpiMemory* memory = nullptr, ChipId id = ChipId::kAp0101)
      : sensor(scene, options),
        chip(tb::make_model_chip({.sensor = &sensor,
                                  .auto_config = false,
                                  .memory = memory,
                                  .id = id,
                                  .core_hz = tb::usual_core_hz(id)})),
        host(*chip, id) {
    host.set_window(scene.width, scene.height);
  }

  void start() { ASSERT_EQ(host.change_config(), Result::kOk); }

  // The first frame for which the loops had settled, after any change has had time to show.
  tb::CapturedFrame settle() {
    if (host.state() != State::kStreaming) start();
    for (int frame = 0; frame < kSettlingFrames; ++frame) {
      tb::CapturedFrame captured = host.capture();
      if (captured.settled && frame >= 3) return captured;
    }
    ADD_FAILURE() << "the loops did not settle";
    return host.capture();
  }

  tb::Ar0132 sensor;
  std::unique_ptr<tb::ModelChip> chip;
  tb::Host host;
};

// The mean of 9x9 pixels of the decoded picture.
inline std::array<double, 3> rgb_around(const tb::CapturedFrame& frame, int x, int y) {
  const ColorImage picture = tb::decode_422(frame.words, {});
  std::array<double, 3> mean{};
  for (int n = 0; n < 81; ++n) {
    for (int c = 0; c < 3; ++c) mean[c] += picture.mirrored(x - 4 + n % 9, y - 4 + n / 9)[c] / 81.0;
  }
  return mean;
}

}  // namespace ifp::test
