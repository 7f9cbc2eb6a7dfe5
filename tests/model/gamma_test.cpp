#include "model/pipeline/gamma.h"

#include <gtest/gtest.h>

#include <cmath>

#include "tests/support/random.h"

namespace ifp::test {
namespace {

const ColorImage kEveryInput = make_image(ColorImage(64, 64, 12), 12, [](int x, int y) {
  const int value = 64 * y + x;
  return color_pixel(value, 4095 - value, value);
});

TEST(GammaModel, DefaultCurveIsSrgb) {
  const ColorImage out = model::gamma(kEveryInput, {});
  for (int value = 0; value < 4096; ++value) {
    const double linear = value / 4095.0;
    const double exact =
        linear <= 0.0031308 ? 12.92 * linear : 1.055 * std::pow(linear, 1 / 2.4) - 0.055;
    ASSERT_NEAR(out.pixels[value][0], 1023 * exact, 2.5) << value;  // chord, and two roundings
  }
}

TEST(GammaModel, JoinsTheKneesWithStraightLines) {
  const GammaSettings settings = Random(1).settings("gamma").gamma;
  const ColorImage out = model::gamma(kEveryInput, settings);
  int start = 0;
  for (int knee = 0; knee < 32; ++knee) {
    const int length = knee < 8 ? 8 : 4 << (knee / 4);
    const double slope =
        (settings.knees[knee + 1] - settings.knees[knee]) / static_cast<double>(length);
    for (int n = 0; n < length; ++n) {
      ASSERT_NEAR(out.pixels[start + n][0], settings.knees[knee] + slope * n, 0.5);
    }
    start += length;
  }
  EXPECT_EQ(start, 4096);
}

}  // namespace
}  // namespace ifp::test
