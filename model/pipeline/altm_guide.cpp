#include "model/pipeline/altm_guide.h"

#include <algorithm>

#include "model/common/log2.h"

namespace ifp::model {

BayerImage altm_guide(const BayerImage& in) {
  return make_image(in, 13, [&](int x, int y) {
    const auto block = [&](int dx, int dy) {
      return (in(x, y) + in.mirrored(x + dx, y) + in.mirrored(x, y + dy) +
              in.mirrored(x + dx, y + dy)) /
             4;
    };
    const auto [darkest, brightest] =
        std::minmax({block(-1, -1), block(1, -1), block(-1, 1), block(1, 1)});
    return log2_level(std::clamp(in(x, y), darkest, brightest));
  });
}

}  // namespace ifp::model
