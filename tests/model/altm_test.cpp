#include "model/pipeline/altm.h"

#include <gtest/gtest.h>

#include <cmath>

#include "tests/support/random.h"

namespace ifp::test {
namespace {

constexpr int kWidth = 1280, kHeight = 720;

template <typename Light>
BayerImage scene(Light light) {
  return make_image(BayerImage(kWidth, kHeight, 20), 20,
                    [&](int x, int y) -> int32_t { return std::lround(light(x, y)); });
}

// The second of two equal frames, which has the grid of the first.
BayerImage mapped(const BayerImage& in, const AltmSettings& settings = {}) {
  model::ToneGrid grid;
  model::altm(in, settings, grid);
  return model::altm(in, settings, grid);
}

// Halves every contrast, in stops.
AltmSettings square_root_curve() {
  AltmSettings settings;
  for (int n = 0; n < 41; ++n) settings.curve[n] = 512 + 64 * n;
  return settings;
}

double displayed(int32_t linear) { return std::pow(linear / 4095.0, 1 / 2.2); }

TEST(AltmModel, WithNoGridFollowsTheCurveInRealArithmetic) {
  for (double light = 4; light < 1e6; light *= 1.07) {
    const BayerImage in = make_image(BayerImage(16, 16, 20), 20,
                                     [&](int, int) { return static_cast<int32_t>(light); });
    model::ToneGrid grid;
    const double exact = 4 * std::sqrt(in(0, 0));
    ASSERT_NEAR(model::altm(in, square_root_curve(), grid)(5, 5), exact, 0.5 + 0.006 * exact);
  }
}

TEST(AltmModel, KeepsTheRatiosOfAFlatColour) {
  const BayerImage out = mapped(scene([](int x, int y) { return 3000 * (1 + x % 2 + y % 2); }));
  EXPECT_NEAR(out(601, 300), 2 * out(600, 300), 2);
  EXPECT_NEAR(out(601, 301), 3 * out(600, 300), 3);
}

TEST(AltmModel, ABrightSaturatedColourKeepsItsHue) {
  const BayerImage out =
      mapped(scene([](int x, int y) { return x % 2 && y % 2 ? 400000 : 50000; }));
  EXPECT_NEAR(out(601, 301), 8 * out(600, 300), 8);
}

TEST(AltmModel, KeepsLocalContrastWhileItCompressesTheScene) {
  const BayerImage out = mapped(scene([](int x, int y) {
                                  return (x < 640 ? 100 : 100000) * ((x / 8 + y / 8) % 2 ? 1.3 : 1);
                                }),
                                square_root_curve());
  const auto stops = [&](int x, int other_x) {
    return std::log2(1.0 * out(x, 356) / out(other_x, 356));
  };
  EXPECT_NEAR(stops(964, 324), std::log2(1000) / 2, 0.1);
  // The curve alone would leave half of this.
  EXPECT_NEAR(stops(332, 324), std::log2(1.3), 0.06);
  EXPECT_NEAR(stops(972, 964), std::log2(1.3), 0.06);
}

TEST(AltmModel, MapsOneLevelDifferentlyInDifferentSurroundings) {
  const BayerImage out = mapped(scene([](int x, int y) {
    if (x % 640 / 16 == 20 && y / 16 == 20) return 1000;
    return x < 640 ? 500 : 2000;
  }));
  EXPECT_GT(out(328, 328), 1.5 * out(968, 328));
}

TEST(AltmModel, LeavesNoHaloBesideAStrongEdge) {
  const BayerImage out = mapped(scene([](int x, int) { return x < 611 ? 90 : 90000; }));
  for (int y = 0; y < kHeight; y += 37) {
    for (int x = 0; x < kWidth; ++x) {
      ASSERT_NEAR(displayed(out(x, y)), displayed(out(x < 611 ? 0 : kWidth - 1, 0)), 0.005)
          << x << ", " << y;
    }
  }
}

TEST(AltmModel, GridShiftFollowsAChangeOfExposure) {
  const auto frame = [](double exposure) {
    return scene([&](int x, int y) { return exposure * (300 + x + 40 * (y / 8 % 2)); });
  };
  AltmSettings settings;
  model::ToneGrid grid;
  model::altm(frame(1), settings, grid);
  settings.grid_shift = 2 * 256;
  const BayerImage out = model::altm(frame(4), settings, grid);
  const BayerImage steady = mapped(frame(4));
  for (size_t n = 0; n < out.pixels.size(); ++n)
    ASSERT_NEAR(out.pixels[n], steady.pixels[n], 0.01 * steady.pixels[n]);
}

}  // namespace
}  // namespace ifp::test
