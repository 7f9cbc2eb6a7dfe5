#include "model/firmware/stops.h"

#include <array>

#include "model/common/fixed.h"

namespace ifp::firmware {
namespace {

// 2^(n / 16), U1.15, to be joined by straight lines: the error is under 0.03%.
constexpr std::array<int32_t, 17> kPowers = {32768, 34219, 35734, 37316, 38968, 40693,
                                             42495, 44376, 46341, 48393, 50535, 52773,
                                             55109, 57549, 60097, 62757, 65536};

// log2(1 + n / 16), U0.12, likewise.
constexpr std::array<int32_t, 17> kLogarithms = {0,    358,  696,  1016, 1319, 1607,
                                                 1882, 2145, 2396, 2637, 2869, 3092,
                                                 3307, 3514, 3715, 3908, 4096};

}  // namespace

Stops to_stops(uint32_t value) {
  // The CPU cannot count leading zeros, and this is quicker than the library's way.
  int exponent = 31;
#pragma GCC unroll 5
  for (int shift = 16; shift != 0; shift /= 2) {
    if (value >> (32 - shift) != 0) continue;
    value <<= shift;
    exponent -= shift;
  }
  const uint32_t fraction = value << 1;
  const int segment = fraction >> 28;
  const int32_t logarithm =
      lerp(kLogarithms[segment], kLogarithms[segment + 1], fraction >> 20 & 255, 8);
  return exponent * kStop + round_shift(logarithm, 4);
}

uint32_t from_stops(Stops stops) {
  const int exponent = stops >> 8;
  if (exponent < -1) return 0;
  if (exponent > 30) return 1U << 31;
  const int segment = stops >> 4 & 15;
  const uint32_t power = lerp(kPowers[segment], kPowers[segment + 1], stops & 15, 4);
  return exponent >= 15 ? power << (exponent - 15) : round_shift(power, 15 - exponent);
}

int32_t approach(int32_t value, int32_t target, int sixteenths) {
  const int32_t step = (magnitude(target - value) * std::min(sixteenths, 16) + 15) / 16;
  return target < value ? value - step : value + step;
}

}  // namespace ifp::firmware
