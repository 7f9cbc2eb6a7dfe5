#include "model/firmware/ap0100/palette.h"

#include "model/common/fixed.h"

namespace ifp::firmware {

uint32_t palette_entry(uint32_t rgba, const CscSettings& encoding) {
  const int32_t red = rgba >> 24, green = rgba >> 16 & 0xFF, blue = rgba >> 8 & 0xFF;
  // Shares of luma, U0.12.
  const int32_t of_red = encoding.bt709 ? 871 : 1225, of_blue = encoding.bt709 ? 296 : 467;
  const int32_t luma = 4096 * green + of_red * (red - green) + of_blue * (blue - green);
  const auto code = [&](int32_t value, int32_t full_scale, int32_t limited_span, int32_t offset) {
    const int32_t span = encoding.full_range ? 255 : limited_span;
    return static_cast<uint32_t>(
        saturate((value * span + offset * full_scale + full_scale / 2) / full_scale, 8));
  };
  return rgba << 24 | code(4096 * red - luma, 510 * (4096 - of_red), 224, 128) << 16 |
         code(4096 * blue - luma, 510 * (4096 - of_blue), 224, 128) << 8 |
         code(luma, 255 * 4096, 219, encoding.full_range ? 0 : 16);
}

}  // namespace ifp::firmware
