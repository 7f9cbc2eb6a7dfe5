#include "model/pipeline/ccm.h"

#include "model/common/fixed.h"
#include "model/common/pixel_map.h"

namespace ifp::model {

ColorImage ccm(const ColorImage& in, const CcmSettings& settings) {
  return map_pixels(in, 12, [&](int x, int y) {
    const auto row = [&](int r) {
      int32_t sum = 0;
      for (int c = 0; c < 3; ++c) sum += settings.matrix[3 * r + c] * in(x, y)[c];
      return saturate(round_shift(sum, 10), 12);
    };
    return color_pixel(row(0), row(1), row(2));
  });
}

}  // namespace ifp::model
