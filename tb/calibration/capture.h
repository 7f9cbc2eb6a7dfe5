// A user's raw frame, and the figures of its even areas.
#pragma once

#include <stdexcept>

#include "model/common/image.h"

namespace ifp::calibration {

// The frame cannot serve. The caller knows which file it came from.
struct BadCapture : std::runtime_error {
  BadCapture(const std::string& cause, const char* cure) : std::runtime_error(cause), cure(cure) {}
  const char* cure;
};

struct Point {
  double x;
  double y;
};

struct Area {
  Point centre;
  double reach;  // to each side
};

// Of one site, in the chip's 12-bit codes. Bad pixels do not count.
struct Reading {
  double signal;  // above black
  double variance;
  bool clipped;
};

struct Capture {
  BayerImage image;
  double black = 0;  // in 12 bits, like `white`
  double white = 4095;

  double code(int x, int y) const { return image(x, y) * 4096.0 / (1 << image.bits); }
  std::array<Reading, 4> read(const Area& area) const;

  // Squares that cover the frame, about this many across.
  std::vector<Area> tiles(int columns) const;
};

}  // namespace ifp::calibration
