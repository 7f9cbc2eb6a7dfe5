#include "model/pipeline/csc.h"

#include <gtest/gtest.h>

#include "tests/support/random.h"

namespace ifp::test {
namespace {

TEST(CscModel, FollowsTheStandardsEquations) {
  Random random(1);
  for (int frame = 0; frame < 60; ++frame) {
    const CscSettings settings = random.settings("csc").csc;
    const ColorImage in = random.color(10);
    const ColorImage out = model::csc(in, settings);
    for (size_t n = 0; n < in.pixels.size(); ++n) {
      const double r = in.pixels[n][0] / 1023.0, g = in.pixels[n][1] / 1023.0,
                   b = in.pixels[n][2] / 1023.0;
      const double y =
          settings.bt709 ? 0.2126 * r + 0.7152 * g + 0.0722 * b : 0.299 * r + 0.587 * g + 0.114 * b;
      const double cb = (b - y) / (settings.bt709 ? 1.8556 : 1.772);
      const double cr = (r - y) / (settings.bt709 ? 1.5748 : 1.402);
      const double chroma_span = settings.full_range ? 1023 : 896;
      ASSERT_NEAR(out.pixels[n][0], settings.full_range ? 1023 * y : 64 + 876 * y, 0.55);
      ASSERT_NEAR(out.pixels[n][1], 512 + chroma_span * cb, 0.55);
      ASSERT_NEAR(out.pixels[n][2], 512 + chroma_span * cr, 0.55);
    }
  }
}

TEST(CscModel, GivesThePublishedCodesForColourBars) {
  ColorImage bars(3, 1, 10);
  bars.pixels = {{1023, 1023, 0}, {1023, 0, 0}, {0, 0, 1023}};
  using Codes = std::vector<ColorPixel>;
  EXPECT_EQ(model::csc(bars, {.bt709 = 0}).pixels,
            (Codes{{840, 64, 585}, {326, 361, 960}, {164, 960, 439}}));
  EXPECT_EQ(model::csc(bars, {.bt709 = 1}).pixels,
            (Codes{{877, 64, 553}, {250, 409, 960}, {127, 960, 471}}));
}

}  // namespace
}  // namespace ifp::test
