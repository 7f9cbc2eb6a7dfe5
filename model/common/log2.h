// Levels: base-2 logarithms of linear light, in stops with 8 fraction bits.
#pragma once

#include <cstdint>

namespace ifp::model {

// The level of the largest 20-bit value.
inline constexpr int32_t kTopLevel = 20 * 256 - 1;

// Uses the 8 bits after the leading one. 0 counts as 1.
int32_t log2_level(int32_t value);

}  // namespace ifp::model
