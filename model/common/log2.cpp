#include "model/common/log2.h"

#include <cmath>

namespace ifp::model {

const std::array<int32_t, 256> kLog2Fractions = [] {
  std::array<int32_t, 256> fractions{};
  for (int n = 0; n < 256; ++n) fractions[n] = std::lround(256 * std::log2(1 + n / 256.0));
  return fractions;
}();

}  // namespace ifp::model
