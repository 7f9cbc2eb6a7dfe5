// Every missing sample is the mean of two neighbours, plus the detail that another colour shows at
// that place. Across an edge between saturated colours that detail is wrong, so it is added only
// as far as it is trusted.
#include "model/pipeline/demosaic.h"

#include <bit>
#include <cstdlib>

#include "model/common/fixed.h"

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

// A pixel that has its green, and one of red and blue.
struct TwoColors {
  int32_t green;
  int32_t other;
  bool flat;
};

// log2 in eighths of a stop, straight between the powers of two. 0 counts as 1.
int coarse_log2(int32_t value) {
  const int exponent = std::bit_width(static_cast<uint32_t>(value) | 1U) - 1;
  return 8 * exponent + (((value << 3) >> exponent) & 7);
}

// `at_parity` where the two are equal, and one half more for each stop that `pro` exceeds `contra`.
int ratio_weight(int32_t pro, int32_t contra, int at_parity) {
  return std::clamp(at_parity + coarse_log2(pro) - coarse_log2(contra), 0, kWeightOne);
}

// `mean2` and `detail2` are twice their values.
int32_t estimate(int32_t mean2, int32_t detail2, int trust) {
  return saturate(round_shift(mean2 * kWeightOne + detail2 * trust, kWeightBits + 1), 12);
}

// How fast the colour difference changes along an axis, from 3 lines of 9 pixels.
int32_t gradient(const BayerImage& in, int x, int y, Axis axis) {
  int32_t sum = 0;
  for (const int across : {-1, 0, 1}) {
    const auto tap = [&](int n) {
      return in.mirrored(x + n * axis.dx + across * axis.dy, y + n * axis.dy + across * axis.dx);
    };
    for (const int n : {-2, 0, 2}) {
      sum += std::abs(tap(n - 2) - tap(n + 2) - 2 * (tap(n - 1) - tap(n + 1)));
    }
  }
  return sum / 8;
}

// What one line of 9 pixels says about the green of the red or blue pixel in its middle.
struct GreenGuess {
  int32_t mean2;
  int32_t detail2;   // follows from the Hamilton-Adams colour difference, averaged over 5 pixels
  int32_t mismatch;  // how far that difference changes from one side to the other
  int32_t level;     // what the mismatch is judged against
};

GreenGuess guess_green(const BayerImage& in, int x, int y, Axis axis) {
  const auto tap = [&](int n) { return in.mirrored(x + n * axis.dx, y + n * axis.dy); };
  const auto sum = [&](int n) { return tap(-n) + tap(n); };
  const auto slope = [&](int n) { return tap(n) - tap(-n); };
  // Where green is even, an edge in red or blue must not be copied into it, however bright.
  const int32_t level = std::min(sum(1) / 2, 4 * (std::abs(slope(1)) + kContrastFloor));
  return {.mean2 = sum(1),
          .detail2 = round_shift(18 * tap(0) - 4 * sum(1) - 8 * sum(2) + 4 * sum(3) - sum(4), 4),
          .mismatch = std::abs(slope(1) - 2 * slope(2) + slope(3)),
          .level = level};
}

bool is_green(Site site) { return site == kGreenR || site == kGreenB; }

// At a green site, `other` is still the green sample.
TwoColors with_green(const BayerImage& in, int x, int y, int32_t threshold) {
  const int32_t row_gradient = gradient(in, x, y, kHorizontal);
  const int32_t column_gradient = gradient(in, x, y, kVertical);
  const bool flat = row_gradient < threshold && column_gradient < threshold;
  if (is_green(in.site(x, y))) return {in(x, y), in(x, y), flat};

  const GreenGuess row = guess_green(in, x, y, kHorizontal);
  const GreenGuess column = guess_green(in, x, y, kVertical);
  const int32_t level = row.level + column.level;
  const int trust = flat ? 0 : ratio_weight(level, row.mismatch + column.mismatch, kWeightOne);
  const int column_share = ratio_weight(std::max(row_gradient, threshold),
                                        std::max(column_gradient, threshold), kWeightOne / 2);
  const int32_t green =
      lerp(estimate(row.mean2, row.detail2, trust), estimate(column.mean2, column.detail2, trust),
           column_share, kWeightBits);
  return {green, in(x, y), flat};
}

// The `other` colour of a pixel's two neighbours along an axis, at the pixel itself.
int32_t between(const Image<TwoColors>& in, int x, int y, Axis axis) {
  const TwoColors& before = in.mirrored(x - axis.dx, y - axis.dy);
  const TwoColors& after = in.mirrored(x + axis.dx, y + axis.dy);
  const int32_t other2 = before.other + after.other;
  const int32_t green2 = before.green + after.green;
  const int32_t level = std::min(other2, green2) + kLevelFloor;
  const int32_t mismatch = std::abs((after.other - before.other) - (after.green - before.green));
  const int trust = in(x, y).flat ? 0 : ratio_weight(level, mismatch, 0);
  return estimate(other2, 2 * in(x, y).green - green2, trust);
}

}  // namespace

ColorImage demosaic(const BayerImage& in, const DemosaicSettings& settings) {
  const Image<TwoColors> greens = make_image(
      in, 12, [&](int x, int y) { return with_green(in, x, y, settings.edge_threshold); });

  // Each column holds red or blue at every other pixel: complete it.
  const Image<TwoColors> columns = make_image(in, 12, [&](int x, int y) {
    TwoColors pixel = greens(x, y);
    if (is_green(in.site(x, y))) pixel.other = between(greens, x, y, kVertical);
    return pixel;
  });

  // The third colour is in the columns on either side.
  return make_image(in, 12, [&](int x, int y) {
    const TwoColors& pixel = columns(x, y);
    const int32_t third = between(columns, x, y, kHorizontal);
    const bool red_column = in.site(x, y) == kRed || in.site(x, y) == kGreenB;
    return red_column ? color_pixel(pixel.other, pixel.green, third)
                      : color_pixel(third, pixel.green, pixel.other);
  });
}

}  // namespace ifp::model
