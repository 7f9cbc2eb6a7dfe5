#include "model/pipeline/decompand.h"

#include "model/common/fixed.h"
#include "model/common/pixel_map.h"

namespace ifp::model {

BayerImage decompand(const BayerImage& in, const DecompandSettings& settings) {
  if (!settings.enable) return map_pixels(in, 20, [&](int x, int y) { return in(x, y); });
  return map_pixels(in, 20, [&](int x, int y) {
    const int32_t sent = in(x, y) & (settings.wide ? 0x3FFF : 0xFFF);
    const int32_t code = sent - settings.pedestal_in;
    int32_t linear = code;
    for (int knee = 0; knee < 3; ++knee) {
      const int32_t past = code - settings.knee_code[knee];
      const int32_t on_segment = settings.knee_value[knee] + (past << settings.knee_shift[knee]);
      linear = past >= 0 ? on_segment : linear;
    }
    return std::max(saturate(linear + settings.pedestal_out, 20), 1) * (sent != 0);
  });
}

}  // namespace ifp::model
