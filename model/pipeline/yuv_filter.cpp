#include "model/pipeline/yuv_filter.h"

#include "model/common/fixed.h"
#include "model/common/pixel_map.h"

namespace ifp::model {
namespace {

constexpr int32_t kTaps[3][5] = {{0, 0, 16, 0, 0}, {0, 4, 8, 4, 0}, {1, 4, 6, 4, 1}};

}  // namespace

ColorImage yuv_filter(const ColorImage& in, const YuvFilterSettings& settings) {
  if (settings.luma == 0 && settings.chroma == 0) return copy_of(in);
  const Mirrored<ColorPixel> row(in, 2);
  return map_pixels(in, 10, [&](int x, int y) {
    const auto filtered = [&](int channel, int filter) {
      int32_t sum = 0;
      for (int tap = 0; tap < 5; ++tap) sum += kTaps[filter][tap] * row(x + tap - 2, y)[channel];
      return round_shift(sum, 4);
    };
    return color_pixel(filtered(0, settings.luma), filtered(1, settings.chroma),
                       filtered(2, settings.chroma));
  });
}

}  // namespace ifp::model
