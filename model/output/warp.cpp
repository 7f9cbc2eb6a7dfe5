#include "model/output/warp.h"

#include <algorithm>
#include <stdexcept>

#include "model/common/fixed.h"
#include "model/common/pixel_map.h"

namespace ifp::model {
namespace {

constexpr int kPixel = 1 << kNodeFractionBits;

using Plane = Image<uint8_t>;

uint8_t to_byte(int32_t code) { return saturate(round_shift(code, 2), 8); }

// Chroma is smoothed, and kept for the even pixels.
Plane stored_plane(const ColorImage& in, int channel) {
  if (channel == 0) return map_pixels(in, 8, [&](int x, int y) { return to_byte(in(x, y)[0]); });
  return map_pixels(Shape{in.width / 2, in.height}, 8, [&](int x, int y) {
    const auto at = [&](int column) { return in(std::max(column, 0), y)[channel]; };
    return to_byte(round_shift(at(2 * x - 1) + 2 * at(2 * x) + at(2 * x + 1), 2));
  });
}

// x is in 64ths of a sample and y in 32nds. The result has 10 bits.
int32_t sample(const Plane& plane, int x, int y) {
  const auto along_row = [&](int row) {
    const auto at = [&](int column) {
      return plane(std::min(column, plane.width - 1), std::min(row, plane.height - 1));
    };
    return at(x / 64) * (64 - x % 64) + at(x / 64 + 1) * (x % 64);
  };
  return round_shift(lerp(along_row(y / 32), along_row(y / 32 + 1), y % 32, 5), 4);
}

}  // namespace

std::array<int, 2> warp_position(int x, int y, const WarpSettings& settings, const Tables& tables) {
  const int shift = settings.cell_shift, within = (1 << shift) - 1;
  const auto coordinate = [&](int axis) {
    const auto down_edge = [&](int column) {
      const auto node = [&](int row) -> int32_t {
        const int index = (row * settings.columns + column) % kPageWords;
        return tables[kMeshPage * kPageWords + index] >> 16 * axis & 0xFFFF;
      };
      return lerp(node(y >> shift), node((y >> shift) + 1), y & within, shift);
    };
    return lerp(down_edge(x >> shift), down_edge((x >> shift) + 1), x & within, shift) -
           kNodeBias * kPixel;
  };
  return {coordinate(0), coordinate(1)};
}

ColorImage warp(const ColorImage& in, const WarpSettings& settings, const Tables& tables) {
  if (!settings.enable) return copy_of(in);
  if (in.width != settings.source_width || in.height != settings.source_height || in.width % 4 != 0)
    throw std::out_of_range("the picture is not the warp's source");

  const std::array planes = {stored_plane(in, 0), stored_plane(in, 1), stored_plane(in, 2)};
  return map_pixels(Shape{settings.width, settings.height}, 10, [&](int column, int row) {
    const auto [x, y] = warp_position(column, row, settings, tables);
    const int held_x = std::clamp(x, 0, (in.width - 1) * kPixel);
    const int held_y = std::clamp(y, 0, (in.height - 1) * kPixel);
    const auto near = [](int beyond) { return beyond >= -kPixel / 2 && beyond < kPixel / 2; };
    const int newest = newest_row(row, settings), oldest = newest + 1 - settings.lines;
    if (!near(x - held_x) || !near(y - held_y) || held_y < oldest * kPixel ||
        held_y > newest * kPixel)
      return color_pixel(settings.black, 512, 512);
    return color_pixel(sample(planes[0], 2 * held_x, held_y), sample(planes[1], held_x, held_y),
                       sample(planes[2], held_x, held_y));
  });
}

}  // namespace ifp::model
