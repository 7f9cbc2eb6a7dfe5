#include "model/output/warp.h"

#include <gtest/gtest.h>

#include <cmath>
#include <memory>

#include "tests/support/random_view.h"
#include "tests/support/seed.h"

namespace ifp::test {
namespace {

class Warp : public testing::Test {
 protected:
  // A mesh of positions in 32nds, which cells follow exactly if they are linear.
  template <typename Position>
  ColorImage through(const ColorImage& source, Position position) {
    for (int n = 0; n < kPageWords; ++n) {
      const auto [x, y] = position(n % settings.columns * 8, n / settings.columns * 8);
      (*tables)[kMeshPage * kPageWords + n] = node_at(x, y);
    }
    return model::warp(source, settings, *tables);
  }

  WarpSettings settings = warp_between(32, 20, 32, 20);
  std::unique_ptr<Tables> tables = std::make_unique<Tables>();
  Random random{test_seed()};
};

TEST_F(Warp, AMirrorKeepsEveryLumaSample) {
  const ColorImage source = make_image(ColorImage(32, 20, 10), 10, [&](int, int) {
    return color_pixel(4 * random.uniform(0, 255), 300, 700);
  });
  settings.lead = 0;
  settings.lines = 1;
  const ColorImage out =
      through(source, [](int x, int y) { return std::pair(32 * (31 - x), 32 * y); });
  for (int n = 0; n < 32 * 20; ++n) ASSERT_EQ(out(n % 32, n / 32), source(31 - n % 32, n / 32));
}

TEST_F(Warp, SamplesAPlaneWhereTheMeshSays) {
  const auto plane = [](double x, double y) {
    return std::array{100 + 8 * x + 20 * y, 900 - 12 * x, 200 + 4 * x + 16 * y};
  };
  const ColorImage source = make_image(ColorImage(32, 20, 10), 10, [&](int x, int y) {
    const auto [luma, cb, cr] = plane(x, y);
    return color_pixel(static_cast<int>(luma), static_cast<int>(cb), static_cast<int>(cr));
  });
  settings.lead = 8;
  settings.lines = 16;
  const auto position = [](int x, int y) {
    return std::pair(70 + 23 * x + 5 * y, 40 + 3 * x + 21 * y);
  };
  const ColorImage out = through(source, position);
  for (int n = 0; n < 32 * 20; ++n) {
    const auto [x, y] = position(n % 32, n / 32);
    for (int c = 0; c < 3; ++c) ASSERT_NEAR(out.pixels[n][c], plane(x / 32.0, y / 32.0)[c], 0.6);
  }
}

TEST_F(Warp, IsBlackBeyondHalfAPixelOutsideAndOutsideItsWindow) {
  const ColorImage grey =
      make_image(ColorImage(32, 20, 10), 10, [](int, int) { return color_pixel(400, 512, 512); });
  const auto luma = [&](int right, int down, int x, int y) {
    return through(grey, [&](int u, int v) { return std::pair(32 * u + right, 32 * v + down); })(
        x, y)[0];
  };
  EXPECT_EQ(luma(-16, -16, 0, 0), 400);
  EXPECT_EQ(luma(15, 15, 31, 19), 400);
  EXPECT_EQ(luma(-17, 0, 0, 0), 64);
  EXPECT_EQ(luma(0, 16, 31, 19), 64);
  EXPECT_EQ(luma(0, 4 * 32, 9, 9), 400);
  EXPECT_EQ(luma(0, 4 * 32 + 1, 9, 9), 64);
  EXPECT_EQ(luma(0, -3 * 32, 9, 9), 400);
  EXPECT_EQ(luma(0, -3 * 32 - 1, 9, 9), 64);
  EXPECT_THROW(model::warp(ColorImage(36, 20, 10), settings, *tables), std::out_of_range);
}

}  // namespace
}  // namespace ifp::test
