#include "tb/devices/ycbcr.h"

#include <algorithm>
#include <cmath>

#include "model/common/pixel_map.h"

namespace ifp::tb {
namespace {

enum Chroma { kCb = 0, kCr = 1 };

Image<uint16_t> chroma_plane(const Image<uint16_t>& samples, Chroma chroma) {
  const int width = samples.width / 2;
  const Image<uint16_t> size((width + 1) / 2, samples.height, samples.bits);
  return make_image(size, size.bits, [&](int x, int y) -> uint16_t {
    int pixel = 2 * x + chroma;
    if (pixel == width) pixel -= 2;
    return pixel < 0 ? 1 << (size.bits - 1) : samples(2 * pixel, y);
  });
}

// From -0.5 to 0.5.
double chroma_level(const Image<uint16_t>& plane, int x, int y, YcbcrEncoding encoding) {
  const double code = (plane(x / 2, y) + plane(std::min((x + 1) / 2, plane.width - 1), y)) / 2.0;
  const int span = encoding.full_range ? plane.max_value() : 224 << (plane.bits - 8);
  return (code - (1 << (plane.bits - 1))) / span;
}

}  // namespace

Image<uint16_t> luma_plane(const Image<uint16_t>& samples) {
  return map_pixels(Shape{samples.width / 2, samples.height}, samples.bits,
                    [&](int x, int y) { return samples(2 * x + 1, y); });
}

Planes422 split_samples(const Image<uint16_t>& samples) {
  return {
      .y = luma_plane(samples), .cb = chroma_plane(samples, kCb), .cr = chroma_plane(samples, kCr)};
}

double luma_level(double code, int bits, YcbcrEncoding encoding) {
  if (encoding.full_range) return code / ((1 << bits) - 1);
  return (code / (1 << (bits - 8)) - 16) / 219;
}

std::array<double, 3> luma_weights(YcbcrEncoding encoding) {
  const double red = encoding.bt709 ? 0.2126 : 0.299;
  const double blue = encoding.bt709 ? 0.0722 : 0.114;
  return {red, 1 - red - blue, blue};
}

int level_code(double level, int bits) {
  return std::lround(((1 << bits) - 1) * std::clamp(level, 0.0, 1.0));
}

ColorImage decode_422(const Planes422& planes, YcbcrEncoding encoding) {
  const auto weights = luma_weights(encoding);
  const int bits = planes.y.bits;
  return make_image(planes.y, bits, [&](int x, int y) {
    const double luma = luma_level(planes.y(x, y), bits, encoding);
    const double red = luma + 2 * (1 - weights[0]) * chroma_level(planes.cr, x, y, encoding);
    const double blue = luma + 2 * (1 - weights[2]) * chroma_level(planes.cb, x, y, encoding);
    const double green = (luma - weights[0] * red - weights[2] * blue) / weights[1];
    return color_pixel(level_code(red, bits), level_code(green, bits), level_code(blue, bits));
  });
}

Planes422 split_422(const Image<uint16_t>& words) {
  const Image<uint16_t> size(2 * words.width, words.height, 8);
  return split_samples(make_image(size, 8, [&](int n, int y) -> uint16_t {
    return n % 2 == 0 ? chroma_of(words(n / 2, y)) : luma_of(words(n / 2, y));
  }));
}

ColorImage decode_422(const Image<uint16_t>& words, YcbcrEncoding encoding) {
  return decode_422(split_422(words), encoding);
}

double mean_luma(const Image<uint16_t>& words) {
  if (words.pixels.empty()) return 0;
  uint64_t sum = 0;
  for (const uint16_t word : words.pixels) sum += luma_of(word);
  return static_cast<double>(sum) / words.pixels.size();
}

}  // namespace ifp::tb
