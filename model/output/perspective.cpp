#include "model/output/perspective.h"

#include "model/common/fixed.h"
#include "model/common/pixel_map.h"

namespace ifp::model {

ColorImage perspective(const ColorImage& in, const PerspectiveSettings& settings) {
  if (!settings.enable) return copy_of(in);
  const int last = in.width - 1;
  return map_pixels(in, 10, [&](int x, int y) {
    const int32_t loss = saturate(settings.top_loss + int64_t{settings.slope} * y, 24) >> 8;
    // x moves that share of the way to the centre, which is at last / 2. U11.17.
    const int32_t source = (x << 17) + (last - 2 * x) * loss;
    const int left = source >> 17;
    const ColorPixel &from = in(left, y), &to = in(std::min(left + 1, last), y);
    const auto blend = [&](int c) { return lerp(from[c], to[c], source >> 9 & 0xFF, 8); };
    return color_pixel(blend(0), blend(1), blend(2));
  });
}

}  // namespace ifp::model
