#include "model/stats/stats_sampler.h"

#include "model/common/log2.h"
#include "model/common/pixel_map.h"

namespace ifp::model {

Image<Sample> stats_sampler(const BayerImage& in) {
  const Shape grid = {(in.width + 2) / 4, in.height / 2};
  return map_pixels(grid, 13, [&](int column, int row) {
    std::array<int32_t, 3> sums{};
    for (int y = 2 * row; y < 2 * row + 2; ++y) {
      for (int x = 4 * column; x < 4 * column + 2; ++x) sums[channel_of(in.site(x, y))] += in(x, y);
    }
    const auto [red, greens, blue] = sums;
    return Sample{log2_level((red + greens + blue) / 4), log2_level(red), log2_level(greens / 2),
                  log2_level(blue)};
  });
}

}  // namespace ifp::model
