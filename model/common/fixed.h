// Fixed-point arithmetic, as the hardware does it. Freestanding: the firmware uses it too.
#pragma once

#include <algorithm>
#include <cstdint>
#include <type_traits>

namespace ifp {

// Drops `bits` fraction bits, rounding to nearest with halves up.
template <typename Integer>
constexpr Integer round_shift(Integer value, int bits) {
  return (value + (Integer{1} << (bits - 1))) >> bits;
}

// Holds a value to the range of an unsigned number of `bits` bits.
template <typename Integer>
constexpr int32_t saturate(Integer value, int bits) {
  using Wide = std::conditional_t<std::is_same_v<decltype(+value), int>, int, int64_t>;
  return static_cast<int32_t>(std::clamp<Wide>(value, 0, (int64_t{1} << bits) - 1));
}

// The value `fraction` / 2^fraction_bits of the way between two others.
constexpr int32_t lerp(int32_t from, int32_t to, int32_t fraction, int fraction_bits) {
  return from + round_shift((to - from) * fraction, fraction_bits);
}

// Linear light times a gain with `fraction_bits` bits after the point, held to 20 bits.
constexpr int32_t raw_gain(int32_t value, int32_t gain, int fraction_bits) {
  return saturate(round_shift(int64_t{value} * gain, fraction_bits), 20);
}

}  // namespace ifp
