#include "model/pipeline/black_gain.h"

#include "model/common/fixed.h"
#include "model/common/pixel_map.h"

namespace ifp::model {

BayerImage black_gain(const BayerImage& in, const BlackGainSettings& settings) {
  return map_pixels(in, 20, [&](int x, int y) {
    const int32_t signal = std::max(in(x, y) - settings.black, 0);
    const int32_t even = settings.gain[in.site(0, y)], odd = settings.gain[in.site(1, y)];
    return std::min<int32_t>(raw_gain(signal, x % 2 == 0 ? even : odd, 10), settings.white);
  });
}

}  // namespace ifp::model
