#include "model/pipeline/black_gain.h"

#include "model/common/fixed.h"

namespace ifp::model {

BayerImage black_gain(const BayerImage& in, const BlackGainSettings& settings) {
  return make_image(in, 20, [&](int x, int y) {
    const int32_t signal = std::max(in(x, y) - settings.black, 0);
    return std::min<int32_t>(raw_gain(signal, settings.gain[in.site(x, y)], 10), settings.white);
  });
}

}  // namespace ifp::model
