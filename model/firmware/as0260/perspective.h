// Vertical perspective correction, from the host's variables. Integers only.
#pragma once

#include <algorithm>

#include "model/firmware/geometry.h"
#include "regs/settings.h"

namespace ifp::firmware {

// The variables CAM_SCALE_VERTICAL_TC_*.
struct Tilt {
  static constexpr int32_t kWhole = 100 * 256, kMost = kWhole / 2;

  uint16_t mode = 0;  // bit 0 takes the vertical stretch from both ends
  // Of the width that the bottom row loses, or if negative the top row; S8.8.
  int16_t percentage = 0;
  uint16_t stretch_factor = 0x163;  // U8.8

  constexpr int32_t size() const {
    return std::min(percentage < 0 ? -percentage : percentage, kMost);
  }
};

// For an output of `height` rows.
constexpr PerspectiveSettings fit_perspective(const Tilt& tilt, int height) {
  // U0.24, as 2^24 / kWhole is 2^14 / 25.
  const int32_t loss = (tilt.size() << 14) / 25;
  const int32_t steps = std::max(height - 1, 1), slope = (loss + steps / 2) / steps;
  // From a whole number of slopes, the bottom row comes to exactly no loss.
  if (tilt.percentage < 0)
    return {.top_loss = static_cast<uint32_t>(slope * steps), .slope = -slope, .enable = 1};
  return {.slope = slope, .enable = tilt.percentage > 0};
}

// The vertical stretch: the part of `crop` to scale to `height` rows. Nothing is enlarged, so it
// keeps at least that many.
constexpr Rectangle stretched_crop(const Tilt& tilt, Rectangle crop, int height) {
  const int32_t stretch = tilt.size() * tilt.stretch_factor / 512, whole = Tilt::kWhole + stretch;
  const int rows = std::max(height, (crop.height * Tilt::kWhole + whole / 2) / whole);
  const int lost = std::max(crop.height - rows, 0);
  crop.top += tilt.mode & 1 ? lost / 2 : tilt.percentage < 0 ? lost : 0;
  crop.height -= lost;
  return crop;
}

}  // namespace ifp::firmware
