#include "model/pipeline/aperture.h"

#include <gtest/gtest.h>

#include <cmath>

#include "tests/support/random.h"

namespace ifp::test {
namespace {

TEST(ApertureModel, IsAnUnsharpMaskInRealArithmetic) {
  Random random(1);
  for (int frame = 0; frame < 30; ++frame) {
    const ApertureSettings settings = random.settings("aperture").aperture;
    const double gain = settings.gain / 16.0;
    const ColorImage in = random.color(12);
    const ColorImage out = model::aperture(in, settings);
    const auto luma = [&](int x, int y) {
      const ColorPixel& rgb = in.mirrored(x, y);
      return 0.25 * rgb[0] + 0.5 * rgb[1] + 0.25 * rgb[2];
    };
    for (int y = 0; y < in.height; ++y) {
      for (int x = 0; x < in.width; ++x) {
        double detail = luma(x, y);
        for (int dy = -1; dy <= 1; ++dy) {
          for (int dx = -1; dx <= 1; ++dx) {
            detail -= luma(x + dx, y + dy) * (2 - std::abs(dx)) * (2 - std::abs(dy)) / 16;
          }
        }
        const double size =
            std::clamp(gain * (std::abs(detail) - settings.threshold), 0.0, luma(x, y) / 4);
        for (int c = 0; c < 3; ++c) {
          const double exact = std::clamp(in(x, y)[c] + std::copysign(size, detail), 0.0, 4095.0);
          ASSERT_NEAR(out(x, y)[c], exact, 1 + gain / 2);
        }
      }
    }
  }
}

TEST(ApertureModel, SteepensAnEdgeAndLeavesSmallRipples) {
  const ColorImage in = make_image(ColorImage(16, 16, 12), 12, [](int x, int y) {
    const int level = x < 8 ? 1000 : 1400 + 4 * (y % 2);
    return color_pixel(level, level, level);
  });
  const ColorImage out = model::aperture(in, {.gain = 16, .threshold = 4});
  // A quarter of the step lies under the kernel on either side, less the threshold.
  EXPECT_NEAR(out(7, 4)[1], 1000 - (100 - 4), 2);
  EXPECT_NEAR(out(8, 4)[1], 1400 + (100 - 4), 2);
  EXPECT_EQ(out(12, 4), in(12, 4));
}

}  // namespace
}  // namespace ifp::test
