// 100% colour bars, by the formulas of BT.601 and BT.709.
#pragma once

#include <gtest/gtest.h>

#include <cmath>

#include "tb/devices/video_decoder.h"

namespace ifp::test {

inline constexpr int kBarColors[8][3] = {{1, 1, 1}, {1, 1, 0}, {0, 1, 1}, {0, 1, 0},
                                         {1, 0, 1}, {1, 0, 0}, {0, 0, 1}, {0, 0, 0}};

// Those of red and blue.
inline std::array<double, 2> luma_weights(bool bt709) {
  return bt709 ? std::array{0.2126, 0.0722} : std::array{0.299, 0.114};
}

inline double bar_luma(int bar, bool bt709) {
  const auto [red, blue] = luma_weights(bt709);
  const int* color = kBarColors[bar];
  return red * color[0] + (1 - red - blue) * color[1] + blue * color[2];
}

// In studio range, within one code of 8 or 10 bits, along `row` from `left` for `width` pixels.
inline void expect_bars(const tb::VideoFrame& frame, int left, int width, int row) {
  const tb::Planes422 planes = tb::decode_planes(frame);
  const bool bt709 = frame.format.encoding.bt709;
  const auto [red, blue] = luma_weights(bt709);
  const auto code = [&](double level) { return std::round(level * (1 << (planes.y.bits - 8))); };
  for (int bar = 0; bar < 8; ++bar) {
    const int x = left + width * (2 * bar + 1) / 16;
    const double luma = bar_luma(bar, bt709);
    const int* color = kBarColors[bar];
    EXPECT_NEAR(planes.y(x, row), code(16 + 219 * luma), 1) << "bar " << bar;
    EXPECT_NEAR(planes.cb(x / 2, row), code(128 + 112 * (color[2] - luma) / (1 - blue)), 1);
    EXPECT_NEAR(planes.cr(x / 2, row), code(128 + 112 * (color[0] - luma) / (1 - red)), 1);
  }
}

}  // namespace ifp::test
