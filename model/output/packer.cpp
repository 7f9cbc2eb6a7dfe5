#include "model/output/packer.h"

#include "model/common/fixed.h"
#include "model/common/output_format.h"
#include "model/common/pixel_map.h"
#include "model/output/rgb.h"

namespace ifp::model {
namespace {

constexpr int kNeutral = 512, kBlack = 64;

int32_t to_bits(int32_t code, int from, int to) {
  return from == to ? code : saturate(round_shift(code, from - to), to);
}

PortWord pair_of(int32_t first, int32_t second, bool swapped = false) {
  if (swapped) std::swap(first, second);
  return {static_cast<uint16_t>(first), static_cast<uint16_t>(second)};
}

// Cb or Cr as the port uses it.
Image<int16_t> chroma_plane(const ColorImage& in, int channel, const FormatterSettings& settings) {
  if (settings.mono) return map_pixels(in, 10, [](int, int) -> int16_t { return kNeutral; });
  if (!settings.smooth_chroma)
    return map_pixels(in, 10, [&](int x, int y) { return in(x, y)[channel]; });
  return map_pixels(in, 10, [&](int x, int y) -> int16_t {
    const auto at = [&](int column) { return in(std::clamp(column, 0, in.width - 1), y)[channel]; };
    return round_shift(at(x - 1) + 2 * at(x) + at(x + 1), 2);
  });
}

PortWord ycbcr_word(int32_t chroma, int32_t luma, const FormatterSettings& settings) {
  const int bits = settings.bus_bits % 10 == 0 ? 10 : 8;
  // The timing codes own the lowest and the highest 8-bit value.
  const int32_t reserved = settings.framing == kValidPinsFraming ? 0 : 1 << (bits - 8);
  const auto sample = [&](int32_t code) {
    return std::clamp(to_bits(code, 10, bits), reserved, (1 << bits) - 1 - reserved);
  };
  return pair_of(sample(chroma), sample(luma), settings.swap_bytes);
}

PortWord rgb_word(const ColorPixel& pixel, const FormatterSettings& settings) {
  const ColorPixel color = rgb(pixel, kFromFullBt601);
  int32_t red = color[0], blue = color[2];
  const int32_t green = color[1];
  if (settings.swap_colors) std::swap(red, blue);

  const auto packed = [&](int bits, int green_bits) {
    return ((red >> (10 - bits) << green_bits) | green >> (10 - green_bits)) << bits |
           blue >> (10 - bits);
  };
  const int32_t word = settings.pixels == kRgb565Pixels    ? packed(5, 6)
                       : settings.pixels == kRgb555Pixels  ? packed(5, 5)
                       : settings.pixels == kRgb444xPixels ? packed(4, 4) << 4
                                                           : packed(4, 4);
  return pair_of(word >> 8, word & 0xFF, settings.swap_bytes);
}

}  // namespace

Image<PortWord> packer(const Picture& in, const FormatterSettings& settings) {
  if (is_bayer(settings.pixels)) {
    const auto& mosaic = std::get<BayerImage>(in);
    return map_pixels(mosaic, 0, [&](int x, int y) {
      return pair_of(to_bits(mosaic(x, y), 12, settings.bus_bits), 0);
    });
  }
  const auto& picture = std::get<ColorImage>(in);
  if (settings.pixels == kLumaPixels) {
    return map_pixels(picture, 0, [&](int x, int y) {
      return pair_of(to_bits(picture(x, y)[0], 10, settings.bus_bits), 0);
    });
  }
  const Image<int16_t> cb = chroma_plane(picture, 1, settings);
  const Image<int16_t> cr = chroma_plane(picture, 2, settings);
  if (is_rgb(settings.pixels)) {
    return map_pixels(picture, 0, [&](int x, int y) {
      return rgb_word({picture(x, y)[0], cb(x, y), cr(x, y)}, settings);
    });
  }
  const Image<int16_t>& even = settings.swap_colors ? cr : cb;
  const Image<int16_t>& odd = settings.swap_colors ? cb : cr;
  return map_pixels(picture, 0, [&](int x, int y) {
    return ycbcr_word(x % 2 == 0 ? even(x, y) : odd(x - 1, y), picture(x, y)[0], settings);
  });
}

PortWord black_word(const FormatterSettings& settings) {
  return settings.pixels == kYcbcrPixels ? ycbcr_word(kNeutral, kBlack, settings) : PortWord{};
}

}  // namespace ifp::model
