#include "model/pipeline/csc.h"

#include <cmath>

#include "model/common/fixed.h"
#include "model/common/pixel_map.h"

namespace ifp::model {
namespace {

int32_t fixed16(double value) { return std::lround(value * 65536); }

}  // namespace

ColorImage csc(const ColorImage& in, const CscSettings& settings) {
  const double kr = settings.bt709 ? 0.2126 : 0.299;
  const double kb = settings.bt709 ? 0.0722 : 0.114;
  const double luma_range = settings.full_range ? 1 : 876.0 / 1023;
  const double chroma_range = settings.full_range ? 1 : 896.0 / 1023;
  const int32_t black = settings.full_range ? 0 : 64;

  const int32_t red_weight = fixed16(kr);
  const int32_t blue_weight = fixed16(kb);
  const int64_t y_scale = fixed16(luma_range);
  const int64_t cb_scale = fixed16(chroma_range / (2 - 2 * kb));
  const int64_t cr_scale = fixed16(chroma_range / (2 - 2 * kr));

  return map_pixels(in, 10, [&](int x, int y) {
    const auto [r, g, b] = in(x, y);
    // Built on differences from green, so that greys have exactly no chroma.
    const int32_t luma64 = 64 * g + ((red_weight * (r - g) + blue_weight * (b - g)) >> 10);
    return color_pixel(saturate(black + round_shift(y_scale * luma64, 22), 10),
                       saturate(512 + round_shift(cb_scale * (64 * b - luma64), 22), 10),
                       saturate(512 + round_shift(cr_scale * (64 * r - luma64), 22), 10));
  });
}

}  // namespace ifp::model
