// Evenly spread offsets, added before a value is cut to a bin.
//
// On average a sample then falls in each of its two nearest bins in proportion to its nearness, as
// if it had been shared between them, at the cost of one count.
#pragma once

#include <cstdint>

namespace ifp::model {

// The offset for the nth sample of a frame along one of three independent axes, from 0 to 255.
constexpr int32_t dither(uint32_t sample, int axis) {
  // 2^16 over the first three powers of the root of x^4 = x + 1, made odd.
  constexpr uint32_t kSteps[3] = {53685, 43977, 36025};
  return (sample * kSteps[axis] >> 8) & 255;
}

}  // namespace ifp::model
