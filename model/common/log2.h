// Levels: base-2 logarithms of linear light, in stops with 8 fraction bits.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>

namespace ifp::model {

// The level of the largest 20-bit value.
inline constexpr int32_t kTopLevel = 20 * 256 - 1;

// Straight between the powers of two: the place of the leading one, and then the bits after it.
// That is how a float holds any value under 2^24. 0 and less count as 1.
inline int32_t straight_log2(int32_t value, int fraction_bits) {
  const int32_t bits = std::bit_cast<int32_t>(static_cast<float>(std::max(value, 1)));
  return (bits - std::bit_cast<int32_t>(1.0F)) >> (23 - fraction_bits);
}

// log2(1 + n / 256), U0.8.
extern const std::array<int32_t, 256> kLog2Fractions;

// Uses the 8 bits after the leading one. 0 counts as 1.
inline int32_t log2_level(int32_t value) {
  const int32_t straight = straight_log2(value, 8);
  return (straight & ~255) + kLog2Fractions[straight & 255];
}

}  // namespace ifp::model
