// The pictures that pass between stages.
#pragma once

#include <array>
#include <cstdint>
#include <variant>
#include <vector>

namespace ifp {

// The colour filter over a pixel. Bit 0 alternates along a row and bit 1 down a column.
enum Site : int { kRed = 0, kGreenR = 1, kGreenB = 2, kBlue = 3 };

// Each order has the value of the Site of its top-left pixel.
enum class BayerOrder : int { kRggb = 0, kGrbg = 1, kGbrg = 2, kBggr = 3 };

constexpr Site site_at(BayerOrder order, int x, int y) {
  return static_cast<Site>(static_cast<int>(order) ^ (x & 1) ^ ((y & 1) << 1));
}

// Index of a site's colour in an RGB pixel.
constexpr int channel_of(Site site) { return (site + 1) / 2; }

constexpr bool is_green(Site site) { return ((site ^ site >> 1) & 1) != 0; }

// Reflects an index about the border pixel: -1 reads 1. This keeps the Bayer phase.
constexpr int mirror(int index, int size) {
  if (index < 0) return -index;
  return index < size ? index : 2 * (size - 1) - index;
}

template <typename Pixel>
struct Image {
  int width = 0;
  int height = 0;
  int bits = 0;  // of each integer sample
  BayerOrder order = BayerOrder::kRggb;
  std::vector<Pixel> pixels;  // row by row

  Image() = default;
  Image(int width, int height, int bits, BayerOrder order = BayerOrder::kRggb)
      : width(width), height(height), bits(bits), order(order), pixels(width * height) {}

  Pixel& operator()(int x, int y) { return pixels[y * width + x]; }
  const Pixel& operator()(int x, int y) const { return pixels[y * width + x]; }
  const Pixel& mirrored(int x, int y) const { return (*this)(mirror(x, width), mirror(y, height)); }
  Site site(int x, int y) const { return site_at(order, x, y); }
  int32_t max_value() const { return (1 << bits) - 1; }

  bool operator==(const Image&) const = default;
};

using ColorPixel = std::array<int16_t, 3>;  // R, G, B or Y, Cb, Cr
using BayerImage = Image<int32_t>;
using ColorImage = Image<ColorPixel>;
using Picture = std::variant<BayerImage, ColorImage>;

// An image of the size and Bayer order of `like`, whose pixels are `pixel_at(x, y)`.
template <typename Like, typename Function>
auto make_image(const Image<Like>& like, int bits, Function pixel_at) {
  Image<decltype(pixel_at(0, 0))> out(like.width, like.height, bits, like.order);
  for (int y = 0; y < out.height; ++y) {
    for (int x = 0; x < out.width; ++x) out(x, y) = pixel_at(x, y);
  }
  return out;
}

constexpr ColorPixel color_pixel(int first, int second, int third) {
  return {static_cast<int16_t>(first), static_cast<int16_t>(second), static_cast<int16_t>(third)};
}

}  // namespace ifp
