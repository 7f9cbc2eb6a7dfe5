// Every missing sample is the mean of two neighbours, plus the detail that another colour shows at
// that place. Across an edge between saturated colours that detail is wrong, so it is added only
// as far as it is trusted.
#include "model/pipeline/demosaic.h"

#include <cstdlib>

#include "model/common/fixed.h"
#include "model/common/log2.h"
#include "model/common/pixel_map.h"

namespace ifp::model {
namespace {

constexpr int kWeightBits = 4;
constexpr int kWeightOne = 1 << kWeightBits;

// Added to the level that a mismatch is judged against, so that a thin white line on black, whose
// neighbours have no level at all, stays white.
constexpr int kLevelFloor = 64;

// Added to green's own contrast, so that faint texture keeps its detail.
constexpr int kContrastFloor = 64;

struct Axis {
  int dx;
  int dy;
};
constexpr Axis kHorizontal{1, 0};
constexpr Axis kVertical{0, 1};

using Plane = Mirrored<int16_t>;

// `at_parity` where the two are equal, and one half more for each stop that `pro` exceeds `contra`.
int ratio_weight(int32_t pro, int32_t contra, int at_parity) {
  return std::clamp(at_parity + straight_log2(pro, 3) - straight_log2(contra, 3), 0, kWeightOne);
}

// `mean2` and `detail2` are twice their values.
int32_t estimate(int32_t mean2, int32_t detail2, int trust) {
  return saturate(round_shift(mean2 * kWeightOne + detail2 * trust, kWeightBits + 1), 12);
}

// How fast the colour difference changes at each pixel along an axis, from 5 pixels.
Plane changes(const BayerImage& shape, const Plane& in, Axis axis) {
  return Plane(shape, 2, [&](int x, int y) -> int16_t {
    const auto tap = [&](int n) { return in(x + n * axis.dx, y + n * axis.dy); };
    return std::abs(tap(-2) - tap(2) - 2 * (tap(-1) - tap(1)));
  });
}

// The same from 3 lines of 9 pixels.
int32_t gradient(const Plane& changes, int x, int y, Axis axis) {
  const auto line = [&](int across) {
    const auto at = [&](int n) {
      return changes(x + n * axis.dx + across * axis.dy, y + n * axis.dy + across * axis.dx);
    };
    return at(-2) + at(0) + at(2);
  };
  return (line(-1) + line(0) + line(1)) >> 3;
}

// What one line of 9 pixels says about the green of the red or blue pixel in its middle.
struct GreenGuess {
  int32_t mean2;
  int32_t detail2;   // follows from the Hamilton-Adams colour difference, averaged over 5 pixels
  int32_t mismatch;  // how far that difference changes from one side to the other
  int32_t level;     // what the mismatch is judged against
};

GreenGuess guess_green(const Plane& in, int x, int y, Axis axis) {
  const auto tap = [&](int n) { return in(x + n * axis.dx, y + n * axis.dy); };
  const auto sum = [&](int n) { return tap(-n) + tap(n); };
  const auto slope = [&](int n) { return tap(n) - tap(-n); };
  // Where green is even, an edge in red or blue must not be copied into it, however bright.
  const int32_t level = std::min(sum(1) >> 1, 4 * (std::abs(slope(1)) + kContrastFloor));
  return {.mean2 = sum(1),
          .detail2 = round_shift(18 * tap(0) - 4 * sum(1) - 8 * sum(2) + 4 * sum(3) - sum(4), 4),
          .mismatch = std::abs(slope(1) - 2 * slope(2) + slope(3)),
          .level = level};
}

// The green of a red or blue pixel.
int32_t green_at(const Plane& in, int x, int y, int column_share, bool flat) {
  const GreenGuess row = guess_green(in, x, y, kHorizontal);
  const GreenGuess column = guess_green(in, x, y, kVertical);
  const int32_t level = row.level + column.level;
  const int trust = flat ? 0 : ratio_weight(level, row.mismatch + column.mismatch, kWeightOne);
  return lerp(estimate(row.mean2, row.detail2, trust),
              estimate(column.mean2, column.detail2, trust), column_share, kWeightBits);
}

// The `other` colour of a pixel's two neighbours along an axis, at the pixel itself.
int32_t between(const Plane& green, const Plane& other, int x, int y, Axis axis, bool flat) {
  const auto sum = [&](const Plane& in, int sign) {
    return in(x + axis.dx, y + axis.dy) + sign * in(x - axis.dx, y - axis.dy);
  };
  const int32_t other2 = sum(other, 1);
  const int32_t green2 = sum(green, 1);
  const int32_t level = std::min(other2, green2) + kLevelFloor;
  const int32_t mismatch = std::abs(sum(other, -1) - sum(green, -1));
  const int trust = flat ? 0 : ratio_weight(level, mismatch, 0);
  return estimate(other2, 2 * green(x, y) - green2, trust);
}

}  // namespace

ColorImage demosaic(const BayerImage& in, const DemosaicSettings& settings) {
  const Plane mosaic(in, 4, [&](int x, int y) { return in(x, y); });
  const Plane row_changes = changes(in, mosaic, kHorizontal);
  const Plane column_changes = changes(in, mosaic, kVertical);
  const Plane along_row(in, 0,
                        [&](int x, int y) { return gradient(row_changes, x, y, kHorizontal); });
  const Plane along_column(in, 0,
                           [&](int x, int y) { return gradient(column_changes, x, y, kVertical); });
  const int32_t threshold = settings.edge_threshold;
  const auto is_flat = [&](int x, int y) {
    return std::max<int32_t>({along_row(x, y), along_column(x, y)}) < threshold;
  };

  const Plane green(in, 1, [&](int x, int y) {
    const int column_share =
        ratio_weight(std::max<int32_t>({along_row(x, y), threshold}),
                     std::max<int32_t>({along_column(x, y), threshold}), kWeightOne / 2);
    const int32_t own = mosaic(x, y), found = green_at(mosaic, x, y, column_share, is_flat(x, y));
    return is_green(in.site(x, y)) ? own : found;
  });

  // Each column holds red or blue at every other pixel: complete it.
  const Plane other(in, 1, [&](int x, int y) {
    const int32_t own = mosaic(x, y),
                  found = between(green, mosaic, x, y, kVertical, is_flat(x, y));
    return is_green(in.site(x, y)) ? found : own;
  });

  // The third colour is in the columns on either side.
  return map_pixels(in, 12, [&](int x, int y) {
    const int32_t second = other(x, y);
    const int32_t third = between(green, other, x, y, kHorizontal, is_flat(x, y));
    const bool red_column = (in.site(x, y) & 1) == 0;
    return color_pixel(red_column ? second : third, green(x, y), red_column ? third : second);
  });
}

}  // namespace ifp::model
