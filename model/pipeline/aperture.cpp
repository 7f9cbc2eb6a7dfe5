#include "model/pipeline/aperture.h"

#include <cstdlib>

#include "model/common/fixed.h"
#include "model/common/pixel_map.h"

namespace ifp::model {

ColorImage aperture(const ColorImage& in, const ApertureSettings& settings) {
  const Mirrored<int16_t> luma4(
      in, 1, [&](int x, int y) { return in(x, y)[0] + 2 * in(x, y)[1] + in(x, y)[2]; });

  return map_pixels(in, 12, [&](int x, int y) {
    const auto column = [&](int dx) {
      return luma4(x + dx, y - 1) + 2 * luma4(x + dx, y) + luma4(x + dx, y + 1);
    };
    const int32_t blurred64 = column(-1) + 2 * column(0) + column(1);
    const int32_t detail = round_shift(16 * luma4(x, y) - blurred64, 6);

    // The data is linear, so gamma would turn a full undershoot beside a highlight into a black
    // outline. The step is held to a quarter of the pixel's luma.
    const int32_t excess = std::max(std::abs(detail) - settings.threshold, 0);
    const int32_t size = std::min(round_shift(excess * settings.gain, 4), luma4(x, y) >> 4);
    const int32_t step = detail < 0 ? -size : size;

    const auto sharpened = [&](int channel) { return saturate(in(x, y)[channel] + step, 12); };
    return color_pixel(sharpened(0), sharpened(1), sharpened(2));
  });
}

}  // namespace ifp::model
