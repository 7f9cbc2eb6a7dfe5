#include "model/common/log2.h"

#include <array>
#include <bit>
#include <cmath>

namespace ifp::model {
namespace {

const std::array<int32_t, 256> kFractions = [] {
  std::array<int32_t, 256> fractions{};
  for (int n = 0; n < 256; ++n) fractions[n] = std::lround(256 * std::log2(1 + n / 256.0));
  return fractions;
}();

}  // namespace

int32_t log2_level(int32_t value) {
  const int exponent = std::bit_width(static_cast<uint32_t>(value) | 1U) - 1;
  const int mantissa = ((value << 8) >> exponent) & 255;
  return exponent * 256 + kFractions[mantissa];
}

}  // namespace ifp::model
