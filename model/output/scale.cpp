#include "model/output/scale.h"

#include <stdexcept>

#include "model/common/fixed.h"
#include "model/common/pixel_map.h"

namespace ifp::model {
namespace {

constexpr int kAreaBits = 11, kStepBits = 23;

struct Share {
  int input;
  int32_t area;  // U1.11 of the output pixel
};

// For each output pixel along an axis, the input pixels that overlap it.
std::vector<std::vector<Share>> overlaps(int from, int to) {
  const int64_t step = ((int64_t{to} << kStepBits) + from - 1) / from;
  const auto edge = [&](int n) {
    return static_cast<int32_t>(n * step >> (kStepBits - kAreaBits));
  };
  std::vector<std::vector<Share>> shares(to);
  for (int input = 0; input < from; ++input) {
    for (int output = edge(input) >> kAreaBits; output << kAreaBits < edge(input + 1); ++output) {
      shares[output].push_back({input, std::min(edge(input + 1), (output + 1) << kAreaBits) -
                                           std::max(edge(input), output << kAreaBits)});
    }
  }
  return shares;
}

template <typename PixelAt>
ColorPixel mean(const std::vector<Share>& shares, PixelAt pixel_at) {
  std::array<int32_t, 3> sum{};
  for (const Share& share : shares) {
    for (int c = 0; c < 3; ++c) sum[c] += pixel_at(share.input)[c] * share.area;
  }
  return color_pixel(round_shift(sum[0], kAreaBits), round_shift(sum[1], kAreaBits),
                     round_shift(sum[2], kAreaBits));
}

}  // namespace

ColorImage scale(const ColorImage& in, const ScaleSettings& settings) {
  if (!settings.enable) {
    ColorImage same = copy_of(in);
    same.order = {};
    return same;
  }
  if (settings.input_width != in.width || settings.input_height != in.height)
    throw std::out_of_range("the scaler's input size is not the picture's");
  if (settings.width > in.width || settings.height > in.height)
    throw std::out_of_range("the scaler cannot enlarge the picture");
  if (settings.width == in.width && settings.height == in.height) return scale(in, {.enable = 0});

  const auto columns = overlaps(in.width, settings.width);
  const ColorImage narrow = map_pixels(
      Shape{settings.width, in.height}, in.bits,
      [&](int x, int y) { return mean(columns[x], [&](int column) { return in(column, y); }); });
  const auto rows = overlaps(in.height, settings.height);
  return map_pixels(Shape{settings.width, settings.height}, in.bits, [&](int x, int y) {
    return mean(rows[y], [&](int row) { return narrow(x, row); });
  });
}

}  // namespace ifp::model
