#include "model/pipeline/adacd.h"

#include <gtest/gtest.h>

#include <cmath>
#include <complex>
#include <iostream>
#include <numbers>

#include "model/common/fixed.h"
#include "model/firmware/noise_profile.h"
#include "tests/support/files.h"
#include "tests/support/photographs.h"
#include "tests/support/random.h"

namespace ifp::test {
namespace {

using firmware::NoiseConditions;

constexpr int kPedestal = 168;
constexpr int kHighGain = 16;

NoiseConditions at_gain(int gain) { return {.analog_gain = static_cast<uint16_t>(256 * gain)}; }

AdacdSettings fitted(const NoiseConditions& conditions) {
  AdacdSettings settings;
  firmware::fit_adacd(settings, conditions);
  return settings;
}

// Shot, read and companding noise of `light`, in the exposure that is used for `value`.
double deviation(double light, double value, const NoiseConditions& conditions) {
  const double gain = conditions.analog_gain / 256.0;
  const double first = std::exp2(conditions.first_ratio_shift);
  const double both = first * std::exp2(conditions.second_ratio_shift);
  const double ratio = value <= 4096 ? 1 : value <= 4096 * first ? first : both;
  const double step = both == 1 || value <= 2048 ? 1 : 4 * std::max(ratio, first);
  const double seen = std::min(light / ratio, 4096.0);
  return std::sqrt(ratio * ratio * (seen * gain / 3.5 + 2.25 * gain * gain) + step * step / 12);
}

BayerImage sense(const Light& light, int gain, Random& random) {
  return make_image(light, 20, [&](int x, int y) {
    const double value = kPedestal + light(x, y);
    const double noise = deviation(light(x, y), value, at_gain(gain)) * random.normal();
    return saturate(std::llround(value + noise), 20);
  });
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

// The slanted-edge method: pixels are binned by their distance from the edge, a quarter of a pixel
// to a bin, and the windowed slope of that profile is transformed. In cycles a pixel.
template <typename Distance>
double mtf50(const BayerImage& image, Distance distance) {
  constexpr int kBins = 64;
  std::array<double, kBins> sums{};
  std::array<double, kBins> counts{};
  for (int y = 0; y < image.height; ++y) {
    for (int x = 0; x < image.width; ++x) {
      const int bin = static_cast<int>(std::floor(4 * distance(x, y))) + kBins / 2;
      if (bin < 0 || bin >= kBins) continue;
      sums[bin] += image(x, y);
      counts[bin] += 1;
    }
  }
  const auto response = [&](double frequency) {
    std::complex<double> sum;
    for (int n = 1; n < kBins; ++n) {
      const double slope = sums[n] / counts[n] - sums[n - 1] / counts[n - 1];
      const double window = std::pow(std::sin(std::numbers::pi * n / kBins), 2);
      sum += slope * std::polar(window, std::numbers::pi * frequency * n / 2);
    }
    return std::abs(sum);
  };
  double frequency = 0;
  while (frequency < 1 && response(frequency) > response(0) / 2) frequency += 0.001;
  return frequency;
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
  DefectSettings settings{.pedestal = 0, .noise_floor = 0};
  firmware::fit_defect(settings, {});
  EXPECT_EQ(settings.pedestal, DefectSettings{}.pedestal);
  EXPECT_EQ(settings.noise_floor, DefectSettings{}.noise_floor);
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
  Random random(4);
  for (const auto& [gain, green] : {std::pair{1, 10.0},
                                    {1, 1000.0},
                                    {1, 20000.0},
                                    {1, 400000.0},
                                    {kHighGain, 50.0},
                                    {kHighGain, 400.0},
                                    {22, 200.0}}) {
    const BayerImage in = sense(flat({0.7 * green, green, green, 0.3 * green}), gain, random);
    const BayerImage out = model::adacd(in, fitted(at_gain(gain)));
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
  Random random(5);
  for (const bool upright : {true, false}) {
    const auto distance = [&](int x, int y) {
      return upright ? x - 48 - (y - 1024) / 32.0 : y - 48 - (x - 1024) / 32.0;
    };
    const Light shape(upright ? 96 : 2048, upright ? 2048 : 96, 20);
    for (const double contrast : {1.25, 1.5, 2.0, 4.0}) {
      const Light light = make_image(shape, 20, [&](int x, int y) {
        const double covered = (1 + std::erf(distance(x, y) / 0.6 / std::numbers::sqrt2)) / 2;
        return 400 * (1 + (contrast - 1) * covered);
      });
      const BayerImage in = sense(light, kHighGain, random);
      const double kept =
          mtf50(model::adacd(in, fitted(at_gain(kHighGain))), distance) / mtf50(in, distance);
      std::cout << "contrast " << contrast << ": " << 100 * kept << "% of MTF50\n";
      // The faintest edge is only two deviations high.
      EXPECT_GT(kept, contrast < 1.5 ? 0.4 : 0.9);
    }
  }
}

TEST(AdacdModel, EvensOutTheTwoGreens) {
  Random random(6);
  const BayerImage in = sense(flat({300, 410, 390, 200}), kHighGain, random);
  const BayerImage out = model::adacd(in, fitted(at_gain(kHighGain)));
  const double split = site_moments(out, kGreenR).mean - site_moments(out, kGreenB).mean;
  std::cout << "a split of 20 becomes " << split << "\n";
  EXPECT_NEAR(split, 0, 4);
}

TEST(AdacdModel, DoesNotBleedAcrossHdrEdges) {
  Random random(7);
  for (const int slope : {0, 1}) {
    const auto distance = [&](int x, int y) { return x - 128 - slope * (y - 128); };
    const Light light = make_image(Light(256, 256, 20), 20, [&](int x, int y) {
      return distance(x, y) < 0 ? 300.0 : 300000.0;
    });
    const BayerImage in = sense(light, 1, random);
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
  Random random(8);
  for (const int gain : {1, kHighGain}) {
    double mean_db = 0;
    double worst_db = 99;
    for (int n = 0; n < kPhotographs; ++n) {
      const Light light = photograph(2 * n + 1, 1800);
      const auto squared_error = [&](const BayerImage& image) {
        double sum = 0;
        for (size_t i = 0; i < light.pixels.size(); ++i) {
          sum += std::pow(image.pixels[i] - kPedestal - light.pixels[i], 2);
        }
        return sum;
      };
      const BayerImage in = sense(light, gain, random);
      const BayerImage out = model::adacd(in, fitted(at_gain(gain)));
      const double gained_db = 10 * std::log10(squared_error(in) / squared_error(out));
      mean_db += gained_db / kPhotographs;
      worst_db = std::min(worst_db, gained_db);
    }
    std::cout << "gain " << gain << ": " << mean_db << " dB gained, " << worst_db << " at worst\n";
    EXPECT_GT(mean_db, gain == 1 ? 0.3 : 2.5);
    EXPECT_GT(worst_db, -0.1);
  }
}

}  // namespace
}  // namespace ifp::test
