#include "model/pipeline/gamma.h"

#include "model/common/fixed.h"
#include "model/common/pixel_map.h"

namespace ifp::model {
namespace {

constexpr int kKneeInputs[33] = {0,   8,   16,   24,   32,   40,   48,   56,   64,   80,   96,
                                 112, 128, 160,  192,  224,  256,  320,  384,  448,  512,  640,
                                 768, 896, 1024, 1280, 1536, 1792, 2048, 2560, 3072, 3584, 4096};

}  // namespace

ColorImage gamma(const ColorImage& in, const GammaSettings& settings) {
  std::array<int16_t, 4096> curve{};
  for (int knee = 0; knee < 32; ++knee) {
    const int start = kKneeInputs[knee];
    const int length = kKneeInputs[knee + 1] - start;
    for (int n = 0; n < length; ++n) {
      curve[start + n] = lerp(settings.knees[knee], settings.knees[knee + 1], n * 512 / length, 9);
    }
  }
  return map_pixels(in, 10, [&](int x, int y) {
    const auto [r, g, b] = in(x, y);
    return color_pixel(curve[r], curve[g], curve[b]);
  });
}

}  // namespace ifp::model
