#include "model/pipeline/altm.h"

#include <cmath>

#include "model/common/log2.h"
#include "model/common/pixel_map.h"
#include "model/pipeline/altm_guide.h"

namespace ifp::model {
namespace {

// 2^(n / 256), U1.10.
const std::array<int32_t, 256> kPowers = [] {
  std::array<int32_t, 256> powers{};
  for (int n = 0; n < 256; ++n) powers[n] = std::lround(1024 * std::exp2(n / 256.0));
  return powers;
}();

// pixel * 2^(stops / 256), held to 12 bits.
int32_t apply_gain(int32_t pixel, int32_t stops) {
  const int32_t sixteenths = saturate((int64_t{pixel} << 19) >> (15 - (stops >> 8)), 16);
  return saturate(round_shift(sixteenths * kPowers[stops & 255], 14), 12);
}

}  // namespace

BayerImage altm(const BayerImage& in, const AltmSettings& settings, ToneGrid& grid) {
  const BayerImage guide = altm_guide(in);
  const BayerImage detail = grid.details(guide, settings);
  BayerImage out = map_pixels(in, 12, [&](int x, int y) {
    const int32_t level = guide(x, y);
    const int32_t raised = std::clamp(level + detail(x, y), 0, kTopLevel);
    const int32_t mapped =
        lerp(settings.curve[raised >> 7], settings.curve[(raised >> 7) + 1], raised & 127, 7);
    return apply_gain(in(x, y), settings.enable ? mapped - level : -8 * 256);
  });
  grid = ToneGrid(guide, settings);
  return out;
}

}  // namespace ifp::model
