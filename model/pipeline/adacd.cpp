#include "model/pipeline/adacd.h"

#include <algorithm>
#include <bit>
#include <cstdlib>

#include "model/common/fixed.h"

namespace ifp::model {
namespace {

// A neighbour's share of the result, U0.8: about 1 / 9 for red and blue, and 1 / 17 for green.
// A rejected neighbour leaves its share with the centre, so texture is smoothed less.
constexpr int32_t kRedBlueShare = 28;
constexpr int32_t kGreenShare = 15;

int32_t reach_at(int32_t value, const AdacdSettings& settings) {
  const uint32_t eighths = std::max(value - settings.pedestal, 0) / 8;
  const int shift = std::max<int>(std::bit_width(eighths), 3) - 3;
  return settings.reach[4 * shift + (eighths >> shift)];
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
  // Block (x, y) starts at the top left of the 5x5 window around pixel (x, y).
  const BayerImage blocks =
      make_image(BayerImage(in.width + 3, in.height + 3, 22), 22, [&](int x, int y) {
        return in.mirrored(x - 2, y - 2) + in.mirrored(x - 1, y - 2) + in.mirrored(x - 2, y - 1) +
               in.mirrored(x - 1, y - 1);
      });
  const BayerImage column_reach = make_image(in, 16, [&](int x, int y) {
    return reach_at((in.mirrored(x, y - 1) + 2 * in(x, y) + in.mirrored(x, y + 1)) / 4, settings);
  });

  return make_image(in, 20, [&](int x, int y) {
    const int32_t centre = in(x, y);
    const int32_t reach = reach_at(centre, settings);
    const int32_t luma_reach4 =
        column_reach.mirrored(x - 1, y) + 2 * column_reach(x, y) + column_reach.mirrored(x + 1, y);
    const int32_t edge8 = 2 * (luma_reach4 * settings.edge_threshold / 256);
    const bool green = channel_of(in.site(x, y)) == 1;

    const auto pull = [&](int dx, int dy) {
      const int32_t difference = in.mirrored(x + dx, y + dy) - centre;
      return std::abs(difference) <= reach ? difference : 0;
    };
    int32_t total = 0;
    for (int dy = -1; dy <= 1; ++dy) {
      for (int dx = -1; dx <= 1; ++dx) {
        if ((dx == 0 && dy == 0) || std::abs(luma_step8(blocks, x, y, dx, dy)) > edge8) continue;
        total += pull(2 * dx, 2 * dy);
        // The other green counts double: Gr and Gb then weigh alike, and leave no maze.
        if (green && dx != 0 && dy != 0) total += 2 * pull(dx, dy);
      }
    }

    // The shares add up to less than one, so the result lies among the inputs.
    const int64_t weight = settings.strength * (green ? kGreenShare : kRedBlueShare);
    return centre + static_cast<int32_t>(round_shift(total * weight, 16));
  });
}

}  // namespace ifp::model
