#pragma once

#include <bit>

#include "regs/statistics.h"
#include "tests/support/random.h"

namespace ifp::test {

// As the stream carries them: one line of words.
inline BayerImage as_picture(const Statistics& statistics) {
  const auto words = std::bit_cast<StatisticsWords>(statistics);
  return make_image(BayerImage(words.size(), 1, 30), 30,
                    [&](int x, int) -> int32_t { return words[x]; });
}

// Windows and limits that a small frame can meet.
inline void bring_within_reach(StatisticsSettings& settings, Random& random) {
  settings.zones_left = random.uniform(0, 2);
  settings.zones_top = random.uniform(0, 2);
  settings.zone_width = random.uniform(1, 3);
  settings.zone_height = random.uniform(1, 3);
  settings.band_height = random.uniform(1, 2);
  for (int side = 0; side < 4; ++side) {
    settings.included[side] = random.uniform(0, 3) + (side < 2 ? 0 : 7);
    settings.excluded[side] = random.uniform(0, 4) + (side < 2 ? 0 : 3);
  }
  settings.darkest = random.edgy(0, 4800);
  settings.clipped = random.uniform(4600, 5200);
  settings.warmth_centre = random.uniform(-600, 600);
  settings.tint_centre = random.uniform(-600, 600);
}

}  // namespace ifp::test
