#include "model/pipeline/decompand.h"

#include "model/common/fixed.h"

namespace ifp::model {

BayerImage decompand(const BayerImage& in, const DecompandSettings& settings) {
  return make_image(in, 20, [&](int x, int y) {
    if (!settings.enable) return in(x, y);
    const int32_t sent = in(x, y) & 0xFFF;
    if (sent == 0) return 0;

    const int32_t code = sent - settings.pedestal_in;
    int32_t linear = code;
    for (int knee = 0; knee < 3; ++knee) {
      const int32_t past = code - settings.knee_code[knee];
      if (past >= 0) linear = settings.knee_value[knee] + (past << settings.knee_shift[knee]);
    }
    return std::max(saturate(linear + settings.pedestal_out, 20), 1);
  });
}

}  // namespace ifp::model
