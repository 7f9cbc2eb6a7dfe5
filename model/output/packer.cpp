#include "model/output/packer.h"

#include "model/common/fixed.h"
#include "model/common/output_format.h"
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

// The pixel with its chroma as the port uses it.
ColorPixel prepared(const ColorImage& in, int x, int y, const FormatterSettings& settings) {
  ColorPixel pixel = in(x, y);
  for (int c = 1; c < 3; ++c) {
    if (settings.mono) {
      pixel[c] = kNeutral;
    } else if (settings.smooth_chroma) {
      const int sides = in(std::max(x - 1, 0), y)[c] + in(std::min(x + 1, in.width - 1), y)[c];
      pixel[c] = round_shift(sides + 2 * pixel[c], 2);
    }
  }
  return pixel;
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
    return make_image(mosaic, 0, [&](int x, int y) {
      return pair_of(to_bits(mosaic(x, y), 12, settings.bus_bits), 0);
    });
  }
  const auto& picture = std::get<ColorImage>(in);
  return make_image(picture, 0, [&](int x, int y) {
    const int32_t luma = picture(x, y)[0];
    if (settings.pixels == kLumaPixels) return pair_of(to_bits(luma, 10, settings.bus_bits), 0);
    if (is_rgb(settings.pixels)) return rgb_word(prepared(picture, x, y, settings), settings);
    const int channel = 1 + ((x % 2) ^ settings.swap_colors);
    return ycbcr_word(prepared(picture, x - x % 2, y, settings)[channel], luma, settings);
  });
}

PortWord black_word(const FormatterSettings& settings) {
  return settings.pixels == kYcbcrPixels ? ycbcr_word(kNeutral, kBlack, settings) : PortWord{};
}

}  // namespace ifp::model
