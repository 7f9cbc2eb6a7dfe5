#include "model/pipeline/demosaic.h"

#include <fmt/format.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <iostream>

#include "tb/io/photo.h"
#include "tb/io/scene_file.h"
#include "tb/quality/fidelity.h"
#include "tests/support/files.h"
#include "tests/support/random.h"

namespace ifp::test {
namespace {

using quality::mosaic;
using quality::psnr;

constexpr int kFull = 4095;
constexpr std::array kOrders{BayerOrder::kRggb, BayerOrder::kGrbg, BayerOrder::kGbrg,
                             BayerOrder::kBggr};

// White, yellow, cyan, green, magenta, red, blue, black.
constexpr std::array<ColorPixel, 8> kBars{{{kFull, kFull, kFull},
                                           {kFull, kFull, 0},
                                           {0, kFull, kFull},
                                           {0, kFull, 0},
                                           {kFull, 0, kFull},
                                           {kFull, 0, 0},
                                           {0, 0, kFull},
                                           {0, 0, 0}}};

template <typename Function>
ColorImage draw(int width, int height, BayerOrder order, Function pixel_at) {
  return make_image(ColorImage(width, height, 12, order), 12, pixel_at);
}

template <typename Function>
ColorPixel each_channel(Function value_of) {
  const auto code = [&](int c) { return std::clamp<int>(std::lround(value_of(c)), 0, kFull); };
  return color_pixel(code(0), code(1), code(2));
}

ColorImage at_defaults(const BayerImage& in) { return model::demosaic(in, {}); }

ColorImage bilinear(const BayerImage& in) {
  return make_image(in, 12, [&](int x, int y) {
    return each_channel([&](int c) -> double {
      if (c == channel_of(in.site(x, y))) return in(x, y);
      double sum = 0;
      int count = 0;
      for (int v = y - 1; v <= y + 1; ++v) {
        for (int u = x - 1; u <= x + 1; ++u) {
          if (channel_of(in.site(u, v)) != c) continue;
          sum += in.mirrored(u, v);
          ++count;
        }
      }
      return sum / count;
    });
  });
}

// The 5x5 linear filters of Malvar, He and Cutler.
ColorImage malvar(const BayerImage& in) {
  return make_image(in, 12, [&](int x, int y) {
    const auto pair = [&](int dx, int dy) {
      return in.mirrored(x - dx, y - dy) + in.mirrored(x + dx, y + dy);
    };
    const double centre = in(x, y);
    const double corners = pair(1, 1) + pair(1, -1);
    const double ring = pair(2, 0) + pair(0, 2);
    const int own = channel_of(in.site(x, y));
    return each_channel([&](int c) {
      if (c == own) return centre;
      if (c == 1) return (4 * centre + 2 * (pair(1, 0) + pair(0, 1)) - ring) / 8;
      if (own != 1) return (6 * centre + 2 * corners - 1.5 * ring) / 8;
      const int dx = c == channel_of(in.site(x + 1, y)) ? 1 : 0;
      const int dy = 1 - dx;
      return (5 * centre + 4 * pair(dx, dy) - corners - pair(2 * dx, 2 * dy) +
              0.5 * pair(2 * dy, 2 * dx)) /
             8;
    });
  });
}

using Method = std::function<ColorImage(const BayerImage&)>;

double mean_psnr(const std::vector<ColorImage>& scenes, const Method& method) {
  double sum = 0;
  for (const ColorImage& scene : scenes) sum += psnr(scene, method(mosaic(scene)));
  return sum / static_cast<double>(scenes.size());
}

// Prints the figures that docs/stages/demosaic.md quotes, and returns the stage's own.
double expect_to_beat_the_baselines(const std::string& name,
                                    const std::vector<ColorImage>& scenes) {
  const double ours = mean_psnr(scenes, at_defaults);
  const double by_malvar = mean_psnr(scenes, malvar);
  const double by_bilinear = mean_psnr(scenes, bilinear);
  std::cout << name << ": " << ours << " dB, Malvar " << by_malvar << ", bilinear " << by_bilinear
            << '\n';
  EXPECT_GT(ours, by_malvar) << name;
  EXPECT_GT(ours, by_bilinear) << name;
  return ours;
}

// The method in real arithmetic, from colour differences and true logarithms. The model's
// logarithms are up to 0.21 stops low, so each result is a range.
class RealDemosaic {
 public:
  struct Range {
    double low;
    double high;
  };

  RealDemosaic(const BayerImage& in, int threshold) : in_(in), threshold_(threshold) {}

  Range green(int x, int y) const {
    const Line row{in_, x, y, 1, 0};
    const Line column{in_, x, y, 0, 1};
    const Range trust =
        flat(x, y) ? Range{0, 0}
                   : weight(row.level() + column.level(), row.mismatch() + column.mismatch(), 1);
    const Range share = weight(std::max(gradient(x, y, 1, 0), threshold_),
                               std::max(gradient(x, y, 0, 1), threshold_), 0.5);
    const Range from_row = estimate(row.mean(), row.detail(), trust);
    const Range from_column = estimate(column.mean(), column.detail(), trust);
    return {std::min(std::lerp(from_row.low, from_column.low, share.low),
                     std::lerp(from_row.low, from_column.low, share.high)),
            std::max(std::lerp(from_row.high, from_column.high, share.low),
                     std::lerp(from_row.high, from_column.high, share.high))};
  }

  // Red or blue, given the model's own results for green and for the two neighbours.
  Range red_or_blue(const ColorImage& out, int x, int y, int c) const {
    const int dy = channel_of(in_.site(x, y + 1)) == c ? 1 : 0;
    const ColorPixel& a = out.mirrored(x - 1 + dy, y - dy);
    const ColorPixel& b = out.mirrored(x + 1 - dy, y + dy);
    const Range trust = flat(x, y) ? Range{0, 0}
                                   : weight(std::min(a[c] + b[c], a[1] + b[1]) + 64,
                                            std::abs((a[c] - a[1]) - (b[c] - b[1])), 0);
    return estimate((a[c] + b[c]) / 2.0, out(x, y)[1] - (a[1] + b[1]) / 2.0, trust);
  }

 private:
  struct Line {
    const BayerImage& in;
    int x, y, dx, dy;

    double at(int n) const { return in.mirrored(x + n * dx, y + n * dy); }
    double curvature(int n) const { return at(n - 1) - 2 * at(n) + at(n + 1); }
    // Hamilton-Adams: the colour at odd places less the colour at even ones.
    double difference(int n) const {
      const double missing = (at(n - 1) + at(n + 1)) / 2 + (2 * at(n) - at(n - 2) - at(n + 2)) / 4;
      return n % 2 == 0 ? missing - at(n) : at(n) - missing;
    }
    double mean() const { return (at(-1) + at(1)) / 2; }
    double detail() const {
      const double inner = difference(-1) + difference(0) + difference(1);
      return at(0) + (2 * inner + difference(-2) + difference(2)) / 8 - mean();
    }
    double level() const {
      return std::min(std::floor(mean()), 4 * std::abs(at(1) - at(-1)) + 256);
    }
    double mismatch() const { return 4 * std::abs(difference(1) - difference(-1)); }
  };

  double gradient(int x, int y, int dx, int dy) const {
    double sum = 0;
    for (const int across : {-1, 0, 1}) {
      const Line line{in_, x + across * dy, y + across * dx, dx, dy};
      for (const int n : {-2, 0, 2}) sum += std::abs(line.curvature(n + 1) - line.curvature(n - 1));
    }
    return sum / 8;
  }

  bool flat(int x, int y) const {
    return std::max(gradient(x, y, 1, 0), gradient(x, y, 0, 1)) < threshold_;
  }

  static Range weight(double pro, double contra, double at_parity) {
    const auto stops = [](double value) { return std::log2(std::max(std::floor(value), 1.0)); };
    const double exact = at_parity + (stops(pro) - stops(contra)) / 2;
    return {std::clamp(exact - 0.105, 0.0, 1.0), std::clamp(exact + 0.105, 0.0, 1.0)};
  }

  static Range estimate(double mean, double detail, Range trust) {
    const double a = std::clamp<double>(mean + detail * trust.low, 0, kFull);
    const double b = std::clamp<double>(mean + detail * trust.high, 0, kFull);
    return {std::min(a, b), std::max(a, b)};
  }

  const BayerImage& in_;
  double threshold_;
};

TEST(DemosaicModel, FollowsTheMethodInRealArithmetic) {
  Random random(1);
  for (int frame = 0; frame < 60; ++frame) {
    const DemosaicSettings settings = random.settings("demosaic").demosaic;
    const BayerImage in = random.bayer(12);
    const ColorImage out = model::demosaic(in, settings);
    const RealDemosaic real(in, settings.edge_threshold);
    for (int y = 0; y < in.height; ++y) {
      for (int x = 0; x < in.width; ++x) {
        for (int c = 0; c < 3; ++c) {
          if (c == channel_of(in.site(x, y))) {
            ASSERT_EQ(out(x, y)[c], in(x, y));
            continue;
          }
          // Green is rounded three times: its detail, each estimate, and their blend.
          const double rounding = c == 1 ? 1.25 : 0.5;
          const auto [low, high] = c == 1 ? real.green(x, y) : real.red_or_blue(out, x, y, c);
          ASSERT_NEAR(out(x, y)[c], (low + high) / 2, (high - low) / 2 + rounding + 1e-9)
              << "frame " << frame << ", x " << x << ", y " << y << ", channel " << c;
        }
      }
    }
  }
}

TEST(DemosaicModel, GivesFlatColourExactlyUpToTheBorders) {
  Random random(2);
  for (int frame = 0; frame < 200; ++frame) {
    const ColorPixel color = each_channel([&](int) { return random.edgy(0, kFull); });
    const ColorImage scene = draw(16, 16, kOrders[frame % 4], [&](int, int) { return color; });
    ASSERT_EQ(model::demosaic(mosaic(scene), random.settings("demosaic").demosaic), scene);
  }
}

// A boundary can only be placed to within a pixel, but it must not zipper or ring.
TEST(DemosaicModel, KeepsColourBarsClean) {
  constexpr int kBar = 15;  // odd, so that boundaries fall in both phases
  constexpr int kSide = 8 * kBar;
  for (const BayerOrder order : kOrders) {
    for (const bool upright : {true, false}) {
      const ColorImage out = at_defaults(mosaic(draw(
          kSide, kSide, order, [&](int x, int y) { return kBars[(upright ? x : y) / kBar]; })));
      const auto at = [&](int across, int along) {
        return upright ? out(across, along) : out(along, across);
      };
      for (int n = 0; n < kSide; ++n) {
        for (int along = 1; along < kSide; ++along) ASSERT_EQ(at(n, along), at(n, 0)) << n;
        const ColorPixel& before = kBars[std::max(n - 1, 0) / kBar];
        const ColorPixel& after = kBars[std::min(n + 1, kSide - 1) / kBar];
        for (int c = 0; c < 3; ++c) {
          if (before[c] != after[c]) continue;
          ASSERT_EQ(at(n, 0)[c], before[c]) << n;
        }
      }
    }
  }
}

TEST(DemosaicModel, KeepsAThinWhiteLineWhite) {
  for (const BayerOrder order : kOrders) {
    const ColorImage scene = draw(16, 16, order, [](int x, int) { return kBars[x == 8 ? 0 : 7]; });
    EXPECT_EQ(at_defaults(mosaic(scene)), scene);
  }
}

TEST(DemosaicModel, AveragesNoiseUnderTheThresholdAndStillFollowsEdges) {
  constexpr int kSigma = 20;
  constexpr DemosaicSettings kOff{.edge_threshold = 0};
  constexpr DemosaicSettings kOverNoise{.edge_threshold = 5 * kSigma};
  const auto grey = [](int level) { return color_pixel(level, level, level); };

  Random random(3);
  const ColorImage wall = draw(128, 128, BayerOrder::kRggb, [&](int, int) { return grey(1000); });
  BayerImage noisy = mosaic(wall);
  for (int32_t& sample : noisy.pixels) sample += std::lround(kSigma * random.normal());
  const double followed = psnr(wall, model::demosaic(noisy, kOff));
  const double averaged = psnr(wall, model::demosaic(noisy, kOverNoise));
  std::cout << "the threshold takes " << averaged - followed << " dB off the noise\n";
  EXPECT_GT(averaged, followed + 1.5);
  EXPECT_NEAR(averaged, psnr(wall, bilinear(noisy)), 0.1);

  const ColorImage edge =
      draw(16, 16, BayerOrder::kRggb, [&](int x, int) { return grey(x < 8 ? 1000 : 2000); });
  EXPECT_EQ(model::demosaic(mosaic(edge), kOverNoise), edge);
  EXPECT_NE(model::demosaic(mosaic(edge), {.edge_threshold = kFull}), edge);
}

// A shape of each bar colour on each other one. `depth` is the distance inside its outline.
std::vector<ColorImage> saturated_shapes(const std::function<double(double, double)>& depth) {
  std::vector<ColorImage> scenes;
  for (const ColorPixel& shape : kBars) {
    for (const ColorPixel& ground : kBars) {
      if (shape == ground) continue;
      scenes.push_back(draw(64, 64, BayerOrder::kRggb, [&](int x, int y) {
        const double cover = std::clamp(0.5 + depth(x - 31.3, y - 32.1), 0.0, 1.0);
        return each_channel([&](int c) { return std::lerp(ground[c], shape[c], cover); });
      }));
    }
  }
  return scenes;
}

TEST(DemosaicModel, BeatsTheBaselinesOnSaturatedShapes) {
  const auto discs = saturated_shapes([](double x, double y) { return 18 - std::hypot(x, y); });
  const auto edges = saturated_shapes([](double x, double y) { return 0.94 * x + 0.34 * y; });
  expect_to_beat_the_baselines("discs", discs);
  expect_to_beat_the_baselines("slanted edges", edges);

  // The mean must not hide a pair of colours that zippers.
  for (const auto& scenes : {discs, edges}) {
    for (const ColorImage& scene : scenes) {
      EXPECT_GT(mean_psnr({scene}, at_defaults), mean_psnr({scene}, bilinear) - 0.1)
          << testing::PrintToString(scene(0, 32)) << testing::PrintToString(scene(40, 32));
    }
  }
}

// The odd-numbered photographs in 12 bits, with each colour's distance from grey scaled.
std::vector<ColorImage> kodak(const std::filesystem::path& folder, double saturation) {
  std::vector<ColorImage> scenes;
  for (int number = 1; number <= 23; number += 2) {
    const tb::Photo photo = tb::read_photo(folder / fmt::format("kodim{:02}.png", number));
    scenes.push_back(make_image(photo, 12, [&](int x, int y) {
      const auto& rgb = photo(x, y);
      const double grey = (rgb[0] + rgb[1] + rgb[2]) / 3.0;
      return each_channel(
          [&](int c) { return (grey + saturation * (rgb[c] - grey)) * kFull / 255; });
    }));
  }
  return scenes;
}

TEST(DemosaicModel, ReachesItsFigureOnTheKodakPhotographs) {
  const auto folder = reference_path("data/kodak");
  if (!exists(folder)) GTEST_SKIP() << "no " << folder;
  const std::vector<ColorImage> scenes = kodak(folder, 1);
  EXPECT_GT(expect_to_beat_the_baselines("Kodak", scenes), 39.6);

  const double in_8_bits = mean_psnr(scenes, [](const BayerImage& in) {
    const ColorImage out = at_defaults(in);
    return make_image(out, 12, [&](int x, int y) {
      return each_channel(
          [&](int c) { return std::round(out(x, y)[c] * 255.0 / kFull) * kFull / 255; });
    });
  });
  std::cout << "Kodak, rounded to 8 bits: " << in_8_bits << " dB\n";
  EXPECT_GT(in_8_bits, 39.6);
}

TEST(DemosaicModel, BeatsTheBaselinesOnOversaturatedPhotographs) {
  const auto folder = reference_path("data/kodak");
  if (!exists(folder)) GTEST_SKIP() << "no " << folder;
  expect_to_beat_the_baselines("Kodak, saturation tripled", kodak(folder, 3));
}

TEST(DemosaicModel, BeatsTheBaselinesUnderColouredSpotlights) {
  const auto file = reference_path("data/hdr/circus_arena_1k.hdr");
  if (!exists(file)) GTEST_SKIP() << "no " << file;
  const tb::Scene light = tb::read_scene(file);
  const ColorImage scene = make_image(light, 12, [&](int x, int y) {
    return each_channel([&](int c) { return kFull * std::pow(light(x, y)[c], 1 / 2.2); });
  });
  expect_to_beat_the_baselines("circus arena", {scene});
}

}  // namespace
}  // namespace ifp::test
