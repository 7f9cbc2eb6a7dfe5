#include "model/pipeline/defect.h"

#include <gtest/gtest.h>

#include <cmath>
#include <iostream>

#include "model/common/fixed.h"
#include "model/firmware/noise_profile.h"
#include "tb/quality/defect_trial.h"
#include "tests/support/files.h"
#include "tests/support/photographs.h"
#include "tests/support/random.h"

namespace ifp::test {
namespace {

using namespace quality;

BayerImage flat(int32_t value) {
  return make_image(BayerImage(16, 16, 20), 20, [&](int, int) { return value; });
}

// Coloured, shaded ground with a ripple, and a disc and a slanted band that are 4 and 1000 times
// as bright.
Light shapes() {
  return make_image(Light(1024, 768, 20), 20, [](int x, int y) {
    constexpr std::array<double, 4> kColor = {0.5, 1, 1, 0.7};
    const double ground = 200 * std::exp2(x / 700.0 + 0.2 * std::sin(x / 5.0) * std::cos(y / 7.0));
    const double disc = std::clamp(150 - std::hypot(x - 700, y - 300), 0.0, 1.0);
    const double band = std::clamp(40 - std::abs(x - 100 - 0.3 * y), 0.0, 1.0);
    return kColor[site_at(BayerOrder::kRggb, x, y)] * ground * (1 + 3 * disc + 999 * band);
  });
}

std::ostream& operator<<(std::ostream& out, const std::array<Tally, 3>& tallies) {
  return out << "mended: " << 100 * tallies[kHot].share() << "% of hot, "
             << 100 * tallies[kDead].share() << "% of dead, " << 100 * tallies[kMarked].share()
             << "% of marked\n";
}

TEST(DefectModel, ThresholdsAreRatiosInRealArithmetic) {
  constexpr double kTolerance = 0.17;  // stops: the error of the logarithm, and its last bit
  Random random(1);
  for (int trial = 0; trial < 2000; ++trial) {
    DefectSettings settings;
    settings.hot_threshold = random.uniform(0, 64);
    settings.dead_threshold = random.uniform(0, 64);
    settings.noise_floor = random.uniform(1, 100);
    const double ground = std::exp2(random.uniform(110, 150) / 10.0);
    const double stops = random.uniform(-500, 500) / 100.0;
    const int32_t black = kPedestal - settings.noise_floor;
    const BayerImage clean = flat(black + std::lround(ground));
    BayerImage in = clean;
    in(8, 8) = black + std::lround(ground * std::exp2(stops));

    const double excess =
        std::abs(stops) - (stops > 0 ? settings.hot_threshold : settings.dead_threshold) / 16.0;
    if (std::abs(excess) < kTolerance || in(8, 8) > 900000 || in(8, 8) < 400) continue;  // no rail
    ASSERT_EQ(model::defect(in, settings), excess > 0 ? clean : in) << ground << ", " << stops;
  }
}

TEST(DefectModel, APixelAtEitherEndOfTheRangeNeedsHalfTheMargin) {
  const auto is_mended = [](int32_t value, int32_t ground, const DefectSettings& settings) {
    BayerImage in = flat(ground);
    in(8, 8) = value;
    return model::defect(in, settings) == flat(ground);
  };
  // Half a stop over the ground, and a stop under it.
  EXPECT_TRUE(is_mended(4095, 2900, {.sensor_bits = 12}));
  EXPECT_FALSE(is_mended(4095, 2900, {.sensor_bits = 16}));
  EXPECT_TRUE(is_mended(kPedestal, kPedestal + 9, {}));
  EXPECT_FALSE(is_mended(kPedestal + 8, kPedestal + 26, {}));
}

TEST(DefectModel, TextureWidensTheMargin) {
  const auto is_kept = [](int32_t dark_rows) {
    BayerImage in = make_image(flat(0), 20, [&](int, int y) { return y < 7 ? dark_rows : 1000; });
    in(8, 8) = 1700;
    return model::defect(in, {}) == in;
  };
  EXPECT_FALSE(is_kept(1000));
  EXPECT_TRUE(is_kept(400));
}

TEST(DefectModel, MendsEveryPairInTheWindow) {
  const BayerImage clean = flat(1000);
  for (const int32_t first : {0, kPedestal, 4095, 0xFFFFF}) {
    for (const int32_t second : {0, kPedestal, 4095, 0xFFFFF}) {
      for (int n = 0; n < 25; ++n) {
        BayerImage in = clean;
        in(8, 8) = first;
        in(6 + n % 5, 6 + n / 5) = second;
        EXPECT_EQ(model::defect(in, {}), clean) << first << " and " << second << " at " << n;
      }
    }
  }
}

TEST(DefectModel, HasSeparateEnables) {
  BayerImage in = flat(1000);
  in(4, 4) = 4095;
  BayerImage only_hot = in;
  in(11, 11) = 0;
  EXPECT_EQ(model::defect(in, {.mend_marked = 0, .mend_detected = 0}), in);
  EXPECT_EQ(model::defect(in, {.mend_marked = 1, .mend_detected = 0}), only_hot);
  EXPECT_EQ(model::defect(only_hot, {.mend_marked = 0, .mend_detected = 1}), flat(1000));
}

TEST(DefectModel, FollowsEdgesAndLines) {
  const auto check = [](auto is_bright) {
    const BayerImage clean =
        make_image(flat(0), 20, [&](int x, int y) { return is_bright(x, y) ? 500000 : 668; });
    for (int x = 5; x < 11; ++x) {
      BayerImage in = clean;
      in(x, 8) = 0;
      EXPECT_EQ(model::defect(in, {.mend_detected = 0}), clean) << "column " << x;
    }
  };
  check([](int x, int) { return x >= 8; });
  check([](int, int y) { return y >= 8; });
  check([](int x, int y) { return x >= y; });
  check([](int x, int y) { return x + y >= 16; });
  check([](int x, int) { return x == 8; });
  check([](int, int y) { return y == 8; });
}

TEST(DefectModel, KeepsSmallLightsAndThinLines) {
  for (const auto& [width, height] : {std::pair{2, 2}, {3, 3}, {3, 2}, {3, 1}, {1, 3}, {1, 8}}) {
    for (const int32_t value : {200, 4000, 500000}) {
      const BayerImage in = make_image(flat(0), 20, [&, w = width, h = height](int x, int y) {
        return x >= 5 && x < 5 + w && y >= 5 && y < 5 + h ? value : 668;
      });
      EXPECT_EQ(model::defect(in, {}), in) << width << " x " << height << " of " << value;
    }
  }
}

TEST(DefectModel, LeavesBlackFramesAndFillsRowsOfZeros) {
  EXPECT_EQ(model::defect(flat(0), {}), flat(0));
  EXPECT_EQ(model::defect(flat(kPedestal), {}), flat(kPedestal));
  const BayerImage clean = make_image(flat(0), 20, [](int x, int) { return x < 8 ? 668 : 500000; });
  for (int row = 0; row < clean.height; ++row) {
    BayerImage in = clean;
    for (int x = 0; x < in.width; ++x) in(x, row) = 0;
    // Beside the border, a row is its own mirror image and so has no pair of good neighbours.
    const bool fillable = row != 1 && row != clean.height - 2;
    EXPECT_EQ(model::defect(in, {}), fillable ? clean : in) << "row " << row;
  }
}

TEST(DefectModel, DoesNotTakeNoiseForDefects) {
  std::mt19937 random(2);
  for (const int gain : {1, 4, 22}) {
    DefectSettings settings;
    firmware::fit_defect(settings, at_gain(gain));
    const Light ramp =
        make_image(Light(256, 256, 20), 20, [&](int x, int) { return x * gain / 8.0; });
    const BayerImage in = sense(ramp, at_gain(gain), random);
    const BayerImage out = model::defect(in, settings);
    int changed = 0;
    for (size_t n = 0; n < in.pixels.size(); ++n) changed += in.pixels[n] != out.pixels[n];
    EXPECT_LT(changed, 20) << "gain " << gain;
  }
}

TEST(DefectModel, SparesAndMendsHdrShapes) {
  std::mt19937 random(3);
  const Light light = shapes();
  std::array<Tally, 3> tallies;
  for (const Flaw flaw : {kHot, kDead, kMarked}) spoil_and_mend(light, flaw, random, tallies[flaw]);
  const double loss = defect_loss_db(light, random);
  std::cout << "clean: " << loss << " dB lost\n" << tallies;
  EXPECT_GE(tallies[kHot].share(), 0.96);
  EXPECT_GE(tallies[kDead].share(), 0.99);
  EXPECT_GE(tallies[kMarked].share(), 0.99);
  EXPECT_LT(loss, 0.1);
}

TEST(DefectModel, SparesAndMendsPhotographs) {
  if (!std::filesystem::exists(reference_path("data/kodak")))
    GTEST_SKIP() << "no Kodak photographs";
  constexpr int kPhotographs = 12;
  std::mt19937 random(4);
  std::array<Tally, 3> tallies;
  double mean_loss = 0;
  for (int n = 0; n < kPhotographs; ++n) {
    const Light light = photograph(2 * n + 1, 3500);
    const double loss = defect_loss_db(light, random);
    std::cout << "kodim" << 2 * n + 1 << ": " << loss << " dB lost\n";
    mean_loss += loss / kPhotographs;
    for (const Flaw flaw : {kHot, kDead, kMarked})
      spoil_and_mend(light, flaw, random, tallies[flaw]);
  }
  std::cout << "mean: " << mean_loss << " dB lost\n" << tallies;
  EXPECT_LT(mean_loss, 0.1);
  EXPECT_GE(tallies[kHot].share(), 0.85);
  EXPECT_GE(tallies[kDead].share(), 0.90);
  EXPECT_GE(tallies[kMarked].share(), 0.99);
}

}  // namespace
}  // namespace ifp::test
