#include "model/pipeline/color_kill.h"

#include "model/common/fixed.h"
#include "model/common/pixel_map.h"

namespace ifp::model {

ColorImage color_kill(const ColorImage& in, const ColorKillSettings& settings) {
  return map_pixels(in, 10, [&](int x, int y) {
    const auto [luma, cb, cr] = in(x, y);
    const int32_t excess = std::max(luma - settings.threshold, 0);
    const int32_t killed = std::min(excess * settings.slope, 4096);
    return color_pixel(luma, lerp(cb, 512, killed, 12), lerp(cr, 512, killed, 12));
  });
}

}  // namespace ifp::model
