#include "model/pipeline/color_kill.h"

#include <gtest/gtest.h>

#include "tests/support/random.h"

namespace ifp::test {
namespace {

TEST(ColorKillModel, AttenuatesInProportionToTheExcessLuma) {
  Random random(1);
  for (int frame = 0; frame < 50; ++frame) {
    const ColorKillSettings settings = random.settings("color_kill").color_kill;
    const ColorImage in = random.color(10);
    const ColorImage out = model::color_kill(in, settings);
    for (size_t n = 0; n < in.pixels.size(); ++n) {
      const int luma = in.pixels[n][0];
      const double kept =
          std::clamp(1 - (luma - settings.threshold) * (settings.slope / 4096.0), 0.0, 1.0);
      ASSERT_EQ(out.pixels[n][0], luma);
      for (int c = 1; c < 3; ++c) {
        ASSERT_NEAR(out.pixels[n][c] - 512, kept * (in.pixels[n][c] - 512), 0.5);
      }
    }
  }
}

}  // namespace
}  // namespace ifp::test
