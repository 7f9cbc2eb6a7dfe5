#include "model/pipeline/pattern.h"

#include <gtest/gtest.h>

#include <utility>

#include "model/common/test_patterns.h"
#include "tests/support/random.h"

namespace ifp::test {
namespace {

const BayerImage kBlank(1280, 720, 12, BayerOrder::kGrbg);

// Red, green and blue of the 2x2 block at an even position.
std::array<int32_t, 3> rgb_at(const BayerImage& image, int x, int y) {
  return {image(x + 1, y), image(x, y), image(x, y + 1)};
}

TEST(PatternModel, FlatFieldHasTheGivenColour) {
  const BayerImage out = model::pattern(kBlank, {.select = kFlatPattern, .flat = {7, 80, 900}});
  EXPECT_EQ(rgb_at(out, 600, 300), (std::array{7, 80, 900}));
}

TEST(PatternModel, BarsFallInLumaFromWhiteToBlack) {
  const BayerImage out = model::pattern(kBlank, {.select = kBarsPattern});
  const double lumas[] = {1, 0.886, 0.701, 0.587, 0.413, 0.299, 0.114, 0};
  for (int x = 0; x < 1280; x += 2) {
    const auto [r, g, b] = rgb_at(out, x, 100);
    ASSERT_NEAR((0.299 * r + 0.587 * g + 0.114 * b) / 0xFFFFF, lumas[x / 160], 1e-9);
  }
}

TEST(PatternModel, FadeStartsAsBarsAndEndsGrey) {
  const BayerImage out = model::pattern(kBlank, {.select = kFadePattern});
  const BayerImage bars = model::pattern(kBlank, {.select = kBarsPattern});
  for (int x = 0; x < 1280; ++x) {
    ASSERT_EQ(out(x, 0), bars(x, 0));
    ASSERT_NEAR(out(x, 719), 0x80000, 1);
  }
}

TEST(PatternModel, RampIsLinearOverTheFullRange) {
  const BayerImage out = model::pattern(kBlank, {.select = kRampPattern});
  for (int x = 0; x < 1280; ++x) ASSERT_NEAR(out(x, 5) / 1048575.0, x / 1279.0, 3e-4);
}

TEST(PatternModel, RandomIsUniformAndUncorrelated) {
  const BayerImage out = model::pattern(kBlank, {.select = kRandomPattern});
  double mean = 0, variance = 0, covariance = 0, previous = 0;
  const double count = std::ssize(out.pixels);
  for (const int32_t pixel : out.pixels) {
    const double value = pixel / 1048576.0 - 0.5;
    mean += value / count;
    variance += value * value / count;
    covariance += value * std::exchange(previous, value) / count;
  }
  EXPECT_NEAR(mean, 0, 0.002);
  EXPECT_NEAR(variance, 1 / 12.0, 0.001);
  EXPECT_NEAR(covariance, 0, 0.001);
}

}  // namespace
}  // namespace ifp::test
