#include "model/pipeline/altm_guide.h"

#include <algorithm>

#include "model/common/log2.h"

namespace ifp::model {

BayerImage altm_guide(const BayerImage& in) {
  return make_image(in, 13, [&](int x, int y) {
    const auto block = [&](int dx, int dy) {
      return std::max(
          {in(x, y), in.mirrored(x + dx, y), in.mirrored(x, y + dy), in.mirrored(x + dx, y + dy)});
    };
    return log2_level(std::min({block(-1, -1), block(1, -1), block(-1, 1), block(1, 1)}));
  });
}

}  // namespace ifp::model
