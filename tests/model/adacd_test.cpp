#include "model/pipeline/adacd.h"

#include <gtest/gtest.h>

#include <cmath>
#include <iostream>

#include "model/common/fixed.h"
#include "model/firmware/noise_profile.h"
#include "tb/quality/noise_trial.h"
#include "tests/support/files.h"
#include "tests/support/photographs.h"
#include "tests/support/random.h"

namespace ifp::test {
namespace {

using namespace quality;
using firmware::NoiseConditions;

constexpr int kHighGain = 16;

AdacdSettings fitted(const NoiseConditions& conditions) {
  AdacdSettings settings;
  firmware::fit_adacd(settings, conditions);
  return settings;
}

Light flat(const std::array<double, 4>& by_site) {
  const Light shape(256, 256, 20);
  return make_image(shape, 20, [&](int x, int y) { return by_site[shape.site(x, y)]; });
}

struct Moments {
  double mean = 0;
  double variance = 0;
};

template <typename Predicate>
Moments moments(const BayerImage& image, Predicate counts) {
  double count = 0;
  double sum = 0;
  double squares = 0;
  for (int y = 0; y < image.height; ++y) {
    for (int x = 0; x < image.width; ++x) {
      if (!counts(x, y)) continue;
      count += 1;
      sum += image(x, y);
      squares += std::pow(image(x, y), 2);
    }
  }
  return {sum / count, squares / count - std::pow(sum / count, 2)};
}

Moments site_moments(const BayerImage& image, Site site) {
  return moments(image, [&](int x, int y) { return image.site(x, y) == site; });
}

TEST(NoiseProfile, GivesFourDeviationsInRealArithmetic) {
  Random random(1);
  for (int trial = 0; trial < 500; ++trial) {
    const bool linear = random.chance(0.2);
    NoiseConditions conditions;
    conditions.analog_gain = random.edgy(256, 64 * 256);
    conditions.pedestal = random.edgy(0, 1000);
    conditions.first_ratio_shift = linear ? 0 : random.uniform(2, 4);
    conditions.second_ratio_shift = linear ? 0 : random.uniform(2, 4);
    if (random.chance(0.5)) {
      conditions.sensor = {static_cast<uint16_t>(random.uniform(16, 1000)),
                           static_cast<uint16_t>(random.uniform(256, 512))};
    }
    const int strength = random.edgy(0, 1024);
    AdacdSettings settings;
    firmware::fit_adacd(settings, conditions, strength);

    EXPECT_EQ(settings.pedestal, conditions.pedestal);
    double start = 0;
    for (const uint16_t reach : settings.reach) {
      const double end = start + std::max(8.0, std::exp2(std::floor(std::log2(start + 1)) - 2));
      const double sigma = deviation((start + end) / 2, end + conditions.pedestal, conditions);
      const double exact = std::min(4 * sigma * strength / 256, 65535.0);
      ASSERT_NEAR(reach, exact, 0.5 + 0.03 * exact) << "trial " << trial << ", light " << start;
      start = end;
    }
  }
}

TEST(NoiseProfile, GivesTheDefaultsAtUnitGain) {
  EXPECT_EQ(fitted({}).reach, AdacdSettings{}.reach);
  DefectSettings settings{.pedestal = 0, .noise_floor = 0, .sensor_bits = 0};
  firmware::fit_defect(settings, {});
  EXPECT_EQ(settings.pedestal, DefectSettings{}.pedestal);
  EXPECT_EQ(settings.noise_floor, DefectSettings{}.noise_floor);
  EXPECT_EQ(settings.sensor_bits, DefectSettings{}.sensor_bits);
}

TEST(AdacdModel, IsABlurInRealArithmeticWhenAllIsWithinReach) {
  Random random(2);
  for (int frame = 0; frame < 20; ++frame) {
    AdacdSettings settings;
    settings.reach.fill(0xFFFF);
    settings.strength = random.edgy(0, 256);
    const BayerImage in = random.bayer(12);
    const BayerImage out = model::adacd(in, settings);
    for (int y = 0; y < in.height; ++y) {
      for (int x = 0; x < in.width; ++x) {
        const int channel = channel_of(in.site(x, y));
        double sum = 0;
        double weights = 0;
        for (int n = 0; n < 25; ++n) {
          const int u = x + n % 5 - 2;
          const int v = y + n / 5 - 2;
          if (channel_of(in.site(u, v)) != channel) continue;
          const double weight = in.site(u, v) == in.site(x, y) ? 1 : 2;
          sum += weight * in.mirrored(u, v);
          weights += weight;
        }
        const double change = (sum / weights - in(x, y)) * settings.strength / 256;
        ASSERT_NEAR(out(x, y) - in(x, y), change, 0.5 + std::abs(change) / 63);
      }
    }
  }
}

TEST(AdacdModel, ZeroStrengthIsABypass) {
  Random random(3);
  for (int frame = 0; frame < 20; ++frame) {
    AdacdSettings settings = random.settings("adacd").adacd;
    const BayerImage in = random.bayer(20);
    firmware::fit_adacd(settings, {}, 0);
    EXPECT_EQ(model::adacd(in, settings), in);
    settings.reach.fill(0xFFFF);
    settings.strength = 0;
    EXPECT_EQ(model::adacd(in, settings), in);
  }
}

TEST(AdacdModel, QuietensFlatAreasAndKeepsTheirColor) {
  std::mt19937 random(4);
  for (const auto& [gain, green] : {std::pair{1, 10.0},
                                    {1, 1000.0},
                                    {1, 20000.0},
                                    {1, 400000.0},
                                    {kHighGain, 50.0},
                                    {kHighGain, 400.0},
                                    {22, 200.0}}) {
    const BayerImage in =
        sense(flat({0.7 * green, green, green, 0.3 * green}), at_gain(gain), random);
    const BayerImage out = denoised(in, gain);
    std::cout << "gain " << gain << ", green " << green << ":";
    for (const Site site : {kRed, kGreenR, kGreenB, kBlue}) {
      const Moments before = site_moments(in, site);
      const Moments after = site_moments(out, site);
      const double gained_db = 10 * std::log10(before.variance / after.variance);
      const double shift = (after.mean - before.mean) / std::sqrt(before.variance);
      std::cout << "  " << gained_db << " dB, moved " << shift << " sigma";
      EXPECT_GT(gained_db, 6);
      EXPECT_NEAR(shift, 0, 0.06);
    }
    std::cout << "\n";
  }
}

TEST(AdacdModel, KeepsEdgesSharpInLowLight) {
  std::mt19937 random(5);
  for (const bool upright : {true, false}) {
    for (const double contrast : {1.25, 1.5, 2.0, 4.0}) {
      const double kept = kept_sharpness(contrast, upright, kHighGain, random);
      std::cout << "contrast " << contrast << ": " << 100 * kept << "% of MTF50\n";
      // The faintest edge is only two deviations high.
      EXPECT_GT(kept, contrast < 1.5 ? 0.4 : 0.9);
    }
  }
}

TEST(AdacdModel, EvensOutTheTwoGreens) {
  std::mt19937 random(6);
  const BayerImage in = sense(flat({300, 410, 390, 200}), at_gain(kHighGain), random);
  const BayerImage out = denoised(in, kHighGain);
  const double split = site_moments(out, kGreenR).mean - site_moments(out, kGreenB).mean;
  std::cout << "a split of 20 becomes " << split << "\n";
  EXPECT_NEAR(split, 0, 4);
}

TEST(AdacdModel, DoesNotBleedAcrossHdrEdges) {
  std::mt19937 random(7);
  for (const int slope : {0, 1}) {
    const auto distance = [&](int x, int y) { return x - 128 - slope * (y - 128); };
    const Light light = make_image(Light(256, 256, 20), 20, [&](int x, int y) {
      return distance(x, y) < 0 ? 300.0 : 300000.0;
    });
    const BayerImage in = sense(light, {}, random);
    const BayerImage out = model::adacd(in, {});
    for (int offset = -4; offset < 4; ++offset) {
      const auto on_line = [&](int x, int y) { return distance(x, y) == offset; };
      const Moments before = moments(in, on_line);
      const Moments after = moments(out, on_line);
      EXPECT_NEAR(after.mean, before.mean, 0.2 * std::sqrt(before.variance)) << offset;
      EXPECT_LE(after.variance, before.variance) << offset;
    }
  }
}

TEST(AdacdModel, ImprovesPhotographs) {
  if (!std::filesystem::exists(reference_path("data/kodak")))
    GTEST_SKIP() << "no Kodak photographs";
  constexpr int kPhotographs = 12;
  std::mt19937 random(8);
  for (const int gain : {1, kHighGain}) {
    double mean_db = 0;
    double worst_db = 99;
    for (int n = 0; n < kPhotographs; ++n) {
      const Light light = photograph(2 * n + 1, 1800);
      const BayerImage in = sense(light, at_gain(gain), random);
      const double gained = gained_db(light, in, denoised(in, gain));
      mean_db += gained / kPhotographs;
      worst_db = std::min(worst_db, gained);
    }
    std::cout << "gain " << gain << ": " << mean_db << " dB gained, " << worst_db << " at worst\n";
    EXPECT_GT(mean_db, gain == 1 ? 0.3 : 2.5);
    EXPECT_GT(worst_db, -0.1);
  }
}

}  // namespace
}  // namespace ifp::test
