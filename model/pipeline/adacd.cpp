#include "model/pipeline/adacd.h"

#include <algorithm>
#include <cstdlib>

#include "model/common/fixed.h"
#include "model/common/log2.h"
#include "model/common/pixel_map.h"

namespace ifp::model {
namespace {

// A neighbour's share of the result, U0.8: about 1 / 9 for red and blue, and 1 / 17 for green.
// A rejected neighbour leaves its share with the centre, so texture is smoothed less.
constexpr int32_t kRedBlueShare = 28;
constexpr int32_t kGreenShare = 15;

// The table has an entry for every 8 codes up to 64, and from there four to a stop.
int32_t reach_at(int32_t value, const AdacdSettings& settings) {
  const int32_t eighths = std::max(value - settings.pedestal, 0) >> 3;
  return settings.reach[eighths < 4 ? eighths : straight_log2(eighths, 2) - 4];
}

// Any 2x2 block holds R + 2G + B. The step towards (2 dx, 2 dy) is measured from the blocks that
// hold the centre and lie behind it, to the blocks two pixels on. It is 8 times the step in luma.
int32_t luma_step8(const BayerImage& blocks, int x, int y, int dx, int dy) {
  const auto step = [&](int left, int top) {
    return blocks(x + left + 2 * dx, y + top + 2 * dy) - blocks(x + left, y + top);
  };
  const int left = dx > 0 ? 1 : 2;
  const int top = dy > 0 ? 1 : 2;
  if (dx == 0) return step(1, top) + step(2, top);
  if (dy == 0) return step(left, 1) + step(left, 2);
  return 2 * step(left, top);
}

}  // namespace

BayerImage adacd(const BayerImage& in, const AdacdSettings& settings) {
  const Mirrored<int32_t> raw(in, 2);
  // Block (x, y) starts at the top left of the 5x5 window around pixel (x, y).
  const BayerImage blocks = map_pixels(Shape{in.width + 3, in.height + 3}, 22, [&](int x, int y) {
    return raw(x - 2, y - 2) + raw(x - 1, y - 2) + raw(x - 2, y - 1) + raw(x - 1, y - 1);
  });
  const Mirrored<int32_t> reaches(in, 0,
                                  [&](int x, int y) { return reach_at(raw(x, y), settings); });
  const Mirrored<int32_t> column_reach(in, 1, [&](int x, int y) {
    return reach_at((raw(x, y - 1) + 2 * raw(x, y) + raw(x, y + 1)) >> 2, settings);
  });

  return map_pixels(in, 20, [&](int x, int y) {
    const int32_t centre = raw(x, y);
    const int32_t luma_reach4 =
        column_reach(x - 1, y) + 2 * column_reach(x, y) + column_reach(x + 1, y);
    const int32_t edge8 = 2 * (luma_reach4 * settings.edge_threshold >> 8);
    const bool green = is_green(in.site(x, y));

    const auto pull = [&](int dx, int dy) {
      const int32_t difference = raw(x + dx, y + dy) - centre;
      return std::abs(difference) <= reaches(x, y) ? difference : 0;
    };
    const auto from = [&](int dx, int dy) {
      // The other green counts double: Gr and Gb then weigh alike, and leave no maze.
      const int32_t other_green = dx != 0 && dy != 0 ? 2 * pull(dx, dy) : 0;
      const int32_t pulls = pull(2 * dx, 2 * dy) + (green ? other_green : 0);
      return std::abs(luma_step8(blocks, x, y, dx, dy)) <= edge8 ? pulls : 0;
    };
    const int32_t total = from(-1, -1) + from(0, -1) + from(1, -1) + from(-1, 0) + from(1, 0) +
                          from(-1, 1) + from(0, 1) + from(1, 1);

    // The shares add up to less than one, so the result lies among the inputs.
    const int32_t weight = settings.strength * (green ? kGreenShare : kRedBlueShare);
    return centre + static_cast<int32_t>(round_shift(int64_t{total} * weight, 16));
  });
}

}  // namespace ifp::model
