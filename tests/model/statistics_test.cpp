#include "model/stats/statistics.h"

#include <gtest/gtest.h>

#include <cmath>
#include <numeric>

#include "tests/support/random.h"

namespace ifp::test {
namespace {

// A 320x200 frame, which is 80x100 samples.
template <typename Color>
BayerImage frame_of(Color color) {
  const BayerImage shape(320, 200, 20, BayerOrder::kGrbg);
  return make_image(shape, 20,
                    [&](int x, int y) { return color(x, y)[channel_of(shape.site(x, y))]; });
}

uint32_t counted(const Statistics& statistics) {
  return std::accumulate(statistics.color_counts.begin(), statistics.color_counts.end(), 0U);
}

TEST(StatisticsModel, ZonesHoldTheMeanLogarithmAndTheHistogramEverySample) {
  const auto light = [](int zone) { return static_cast<int>(50 * std::pow(1.45, zone)); };
  const Statistics out = model::statistics(frame_of([&](int x, int y) {
                                             const int value = light(y / 40 * 5 + x / 64);
                                             return std::array{value, value, value};
                                           }),
                                           {.zone_width = 16, .zone_height = 20});
  for (int zone = 0; zone < 25; ++zone) {
    const double stops = std::log2(light(zone));
    EXPECT_NEAR(out.zone_levels[zone] / (16 * 20 * 256.0), stops, 0.01);
    EXPECT_EQ(out.level_counts[static_cast<int>(4 * stops)], 16 * 20);
  }
}

TEST(StatisticsModel, TheColourHistogramsCentroidIsTheTrueColour) {
  const Statistics out = model::statistics(frame_of([](int, int) {
                                             return std::array{5300, 9000, 7100};
                                           }),
                                           {.warmth_centre = 100, .tint_centre = -300});
  double warmth = 100 / 256.0, tint = -300 / 256.0;
  for (int bin = 0; bin < 256; ++bin) {
    const int row = bin / 16;
    warmth += (bin % 16 - 8) / 4.0 * out.color_counts[bin] / 8000;
    tint += (row - 8) / 4.0 * out.color_counts[bin] / 8000;
  }
  EXPECT_NEAR(warmth, std::log2(5300.0 / 7100), 0.01);
  EXPECT_NEAR(tint, std::log2(5300.0 * 7100 / 9000 / 9000), 0.015);
}

TEST(StatisticsModel, WhiteBalanceSeesOnlyItsWindowsAndWellExposedSamples) {
  const BayerImage grey = frame_of([](int, int) { return std::array{1024, 1024, 2048}; });
  EXPECT_EQ(counted(model::statistics(
                grey, {.included = {10, 10, 50, 40}, .excluded = {40, 30, 70, 70}})),
            40 * 30 - 10 * 10);
  EXPECT_EQ(counted(model::statistics(grey, {.darkest = 11 * 256})), 0);
  EXPECT_EQ(counted(model::statistics(grey, {.clipped = 11 * 256})), 0);
}

}  // namespace
}  // namespace ifp::test
