#include "model/pipeline/altm_guide.h"

#include <algorithm>

#include "model/common/log2.h"
#include "model/common/pixel_map.h"

namespace ifp::model {

BayerImage altm_guide(const BayerImage& in) {
  const Mirrored<int32_t> raw(in, 1);
  return map_pixels(in, 13, [&](int x, int y) {
    const auto block = [&](int dx, int dy) {
      return std::max({raw(x, y), raw(x + dx, y), raw(x, y + dy), raw(x + dx, y + dy)});
    };
    return log2_level(std::min({block(-1, -1), block(1, -1), block(-1, 1), block(1, 1)}));
  });
}

}  // namespace ifp::model
