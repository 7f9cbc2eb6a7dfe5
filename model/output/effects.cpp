#include "model/output/effects.h"

#include "model/common/fixed.h"
#include "model/common/output_format.h"
#include "model/common/pixel_map.h"

namespace ifp::model {

ColorImage effects(const ColorImage& in, const EffectsSettings& settings) {
  // A rotation can take a legal colour out of the limited range. With none, nothing is held.
  const bool limits = !settings.full_range && settings.sine != 0;
  const int32_t lowest = limits ? 64 : 0, highest = limits ? 960 : 1023;
  const int32_t black_and_white = settings.full_range ? 1023 : 64 + 940;
  const int effect = settings.effect;

  return map_pixels(in, 10, [&](int x, int y) {
    const int32_t luma = in(x, y)[0], u = in(x, y)[1] - 512, v = in(x, y)[2] - 512;
    const bool bright = luma > settings.threshold;
    const bool inverts_chroma = effect == kNegative || (effect == kSolarColors && bright);
    const bool inverts_luma = inverts_chroma || (effect == kSolarLuma && bright);
    const auto chroma = [&](int32_t rotated, int32_t sepia) {
      const int32_t code = std::clamp(512 + round_shift(rotated, 12), lowest, highest);
      if (effect == kMono) return 512;
      if (effect == kSepia) return sepia;
      return inverts_chroma ? saturate(1024 - code, 10) : code;
    };
    return color_pixel(inverts_luma ? saturate(black_and_white - luma, 10) : luma,
                       chroma(u * settings.cosine - v * settings.sine, settings.sepia_cb),
                       chroma(v * settings.cosine + u * settings.sine, settings.sepia_cr));
  });
}

}  // namespace ifp::model
