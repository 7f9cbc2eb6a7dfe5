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

// Apart, as only a parameter can promise the compiler that the function does not read the row.
template <typename Pixel, typename Function>
[[gnu::noinline, gnu::flatten]] void fill_row(Pixel* __restrict row, int width, int y,
                                              const Function& pixel_at) {
  for (int x = 0; x < width; ++x) row[x] = pixel_at(x, y);
}

// As make_image. `like` is an image or a Shape.
template <typename Like, typename Function>
auto map_pixels(const Like& like, int bits, Function pixel_at) {
  Image<decltype(pixel_at(0, 0))> out(like.width, like.height, bits, like.order);
  for_each_row(out.width, out.height, [&](int y) { fill_row(&out(0, y), out.width, y, pixel_at); });
  return out;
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
