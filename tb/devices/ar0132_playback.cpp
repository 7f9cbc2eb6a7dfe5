#include "tb/devices/ar0132_playback.h"

#include <algorithm>

#include "model/common/pixel_map.h"
#include "tb/devices/ar0132_pixels.h"

namespace ifp::tb::ar0132 {
namespace {

// Tiles a frame that is smaller than the window, by whole Bayer cells.
int wrap(int index, int size) { return index < size ? index : index % std::max(size & ~1, 1); }

// Keeping the order of an even size means starting one past the end. A recording may have nothing
// there, so the nearest line of the same colours stands in.
int reverse(int index, int size, bool keep_order) {
  const bool starts_past_end = keep_order && size % 2 == 0;
  return starts_past_end ? mirror(size - index, size) : size - 1 - index;
}

}  // namespace

BayerImage play(const BayerImage& codes, const Window& window) {
  const auto column = [&](int x) {
    return window.mirror ? reverse(x, window.width, window.keeps_order) : x;
  };
  const auto row = [&](int y) {
    return window.flip ? reverse(y, window.height, window.keeps_order) : y;
  };
  const Shape shape = {window.width, window.height,
                       static_cast<BayerOrder>(codes.site(column(0), row(0)))};
  return map_pixels(shape, kOutputBits, [&](int x, int y) {
    return codes(wrap(column(x), codes.width), wrap(row(y), codes.height));
  });
}

}  // namespace ifp::tb::ar0132
