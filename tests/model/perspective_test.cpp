#include "model/output/perspective.h"

#include <gtest/gtest.h>

#include "model/firmware/as0260/perspective.h"

namespace ifp::test {
namespace {

// Each pixel's value says which column it is, so the output shows where it was taken from.
TEST(PerspectiveModel, TakesEachRowFromATrapezoid) {
  constexpr int kWidth = 256, kHeight = 91;
  const ColorImage ramp = make_image(ColorImage(kWidth, kHeight, 10), 10,
                                     [](int x, int) { return color_pixel(4 * x, 4 * x, 7); });
  for (const int percent : {-50, -13, 0, 1, 30, 50}) {
    const firmware::Tilt tilt = {.percentage = static_cast<int16_t>(256 * percent)};
    const ColorImage out = model::perspective(ramp, firmware::fit_perspective(tilt, kHeight));
    for (int y = 0; y < kHeight; ++y) {
      const double along = 1.0 * (percent < 0 ? kHeight - 1 - y : y) / (kHeight - 1);
      const double kept = 1 - along * std::abs(percent) / 100;
      for (int x = 0; x < kWidth; ++x) {
        ASSERT_NEAR(out(x, y)[0] / 4.0, 127.5 + (x - 127.5) * kept, 0.135) << percent;
        ASSERT_EQ(out(x, y), color_pixel(out(x, y)[0], out(x, y)[0], 7));
      }
    }
  }
}

TEST(PerspectiveModel, TheVerticalStretchTakesRowsFromTheNarrowedEnd) {
  const auto rows = [](const firmware::Tilt& tilt, int height) {
    const firmware::Rectangle crop = firmware::stretched_crop(tilt, {0, 10, 640, 1100}, height);
    return std::pair(crop.top, crop.height);
  };
  EXPECT_EQ(rows({0, 20 * 256, 256}, 480), std::pair(10, 1000));
  EXPECT_EQ(rows({0, -20 * 256, 256}, 480), std::pair(110, 1000));
  EXPECT_EQ(rows({1, 20 * 256, 256}, 480), std::pair(60, 1000));
  EXPECT_EQ(rows({0, 20 * 256, 256}, 1080), std::pair(10, 1080)) << "nothing is enlarged";
}

}  // namespace
}  // namespace ifp::test
