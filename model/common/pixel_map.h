// Computes a picture from a function of position, on every core and with vector instructions.
//
// The function must change nothing. It vectorises if it reads all that it might need, and only then
// chooses: a read under a condition has to be done one pixel at a time.
#pragma once

#include <functional>
#include <memory>

#include "model/common/image.h"

namespace ifp {

struct Shape {
  int width;
  int height;
  BayerOrder order = BayerOrder::kRggb;
};

// In any order, and several at once.
void for_each_row(int width, int height, const std::function<void(int y)>& work);

// The same, and before it works on a row it has called `grow_to` with a larger number of rows.
// Those calls come in rising order, and one at a time.
void for_each_new_row(int width, int height, const std::function<void(int rows)>& grow_to,
                      const std::function<void(int y)>& work);

// Apart, as only a parameter can promise the compiler that the function does not read the row.
template <typename Pixel, typename Function>
[[gnu::noinline, gnu::flatten]] void fill_row(Pixel* __restrict row, int width, int y,
                                              const Function& pixel_at) {
  for (int x = 0; x < width; ++x) row[x] = pixel_at(x, y);
}

// As make_image. `like` is an image or a Shape.
template <typename Like, typename Function>
auto map_pixels(const Like& like, int bits, Function pixel_at) {
  Image<decltype(pixel_at(0, 0))> out(like.width, 0, bits, like.order);
  out.height = like.height;
  // A vector clears what it gains. Done all at once, that would keep the other cores waiting.
  out.pixels.reserve(out.width * out.height);
  auto* const first = out.pixels.data();
  for_each_new_row(
      out.width, out.height, [&](int rows) { out.pixels.resize(rows * out.width); },
      [&](int y) { fill_row(first + y * out.width, out.width, y, pixel_at); });
  return out;
}

template <typename Pixel>
Image<Pixel> copy_of(const Image<Pixel>& in) {
  return map_pixels(in, in.bits, [&](int x, int y) { return in(x, y); });
}

// A picture that can be read a little beyond its borders, where it is mirrored.
template <typename Pixel>
class Mirrored {
 public:
  template <typename Like, typename Function>
  Mirrored(const Like& like, int margin, Function pixel_at)
      : stride_(like.width + 2 * margin),
        pixels_(new Pixel[stride_ * (like.height + 2 * margin)]),
        origin_(&pixels_[margin * stride_ + margin]) {
    const int width = like.width, height = like.height;
    for_each_row(width, height + 2 * margin, [&](int n) {
      const int y = n - margin;
      Pixel* row = origin_ + y * stride_;
      fill_row(row, width, mirror(y, height), pixel_at);
      for (int beyond = 1; beyond <= margin; ++beyond) {
        row[-beyond] = row[beyond];
        row[width - 1 + beyond] = row[width - 1 - beyond];
      }
    });
  }

  Mirrored(const Image<Pixel>& image, int margin)
      : Mirrored(image, margin, [&](int x, int y) { return image(x, y); }) {}

  const Pixel& operator()(int x, int y) const { return origin_[y * stride_ + x]; }

 private:
  ptrdiff_t stride_;
  std::unique_ptr<Pixel[]> pixels_;
  Pixel* origin_;
};

}  // namespace ifp
