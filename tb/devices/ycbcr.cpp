#include "tb/devices/ycbcr.h"

#include <algorithm>
#include <cmath>

namespace ifp::tb {
namespace {

enum Chroma { kCb = 0, kCr = 1 };

double chroma_at(const Image<uint16_t>& words, Chroma chroma, int x, int y) {
  const int samples = (words.width + 1 - chroma) / 2;
  if (samples == 0) return kNeutralChroma;
  const auto sample = [&](int n) {
    return chroma_of(words(2 * std::min(n, samples - 1) + chroma, y));
  };
  return (sample(x / 2) + sample((x + 1) / 2)) / 2.0;
}

int to_code(double level) { return std::lround(255 * std::clamp(level, 0.0, 1.0)); }

}  // namespace

ColorImage decode_422(const Image<uint16_t>& words, YcbcrEncoding encoding) {
  const double red_weight = encoding.bt709 ? 0.2126 : 0.299;
  const double blue_weight = encoding.bt709 ? 0.0722 : 0.114;
  const double green_weight = 1 - red_weight - blue_weight;
  const double black = encoding.full_range ? 0 : 16;
  const double luma_span = encoding.full_range ? 255 : 219;
  const double chroma_span = encoding.full_range ? 255 : 224;

  return make_image(words, 8, [&](int x, int y) {
    const double luma = (luma_of(words(x, y)) - black) / luma_span;
    const double cb = (chroma_at(words, kCb, x, y) - kNeutralChroma) / chroma_span;
    const double cr = (chroma_at(words, kCr, x, y) - kNeutralChroma) / chroma_span;
    const double red = luma + 2 * (1 - red_weight) * cr;
    const double blue = luma + 2 * (1 - blue_weight) * cb;
    const double green = (luma - red_weight * red - blue_weight * blue) / green_weight;
    return color_pixel(to_code(red), to_code(green), to_code(blue));
  });
}

double mean_luma(const Image<uint16_t>& words) {
  if (words.pixels.empty()) return 0;
  uint64_t sum = 0;
  for (const uint16_t word : words.pixels) sum += luma_of(word);
  return static_cast<double>(sum) / words.pixels.size();
}

}  // namespace ifp::tb
