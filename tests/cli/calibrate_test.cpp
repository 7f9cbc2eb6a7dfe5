// `ifp calibrate`, on an invented camera whose every figure is known, and on real frames.

#include <fmt/core.h>
#include <yaml-cpp/yaml.h>

#include <regex>

#include "tb/calibration/chart.h"
#include "tb/io/bayer_file.h"
#include "tb/quality/light.h"
#include "tests/cli/program.h"

namespace ifp::test {
namespace {

using quality::Rgb;
using testing::HasSubstr;
using testing::Pointwise;

constexpr int kWidth = 480, kHeight = 360, kBlack = 200;
constexpr firmware::SensorNoise kNoise = {180, 900};

// The filters, and the matrix that undoes them.
constexpr quality::Matrix kFilters = {0.8, 0.1, 0.1, 0.1, 0.8, 0.1, 0.1, 0.1, 0.8};
constexpr double kDiagonal = 1024 * 0.9 / 0.7, kBeside = -1024 * 0.1 / 0.7;

class Calibrate : public Program {
 protected:
  // Through a lens that is off centre, and with gains of 2 and 1.5 for daylight.
  void shoot(const std::string& name, const std::function<Rgb(int x, int y)>& scene,
             double warmth = 1) {
    const Rgb response = {0.5 * warmth, 1, 1 / 1.5 / warmth};
    const quality::Light shape(kWidth, kHeight, 12);
    const quality::Light light = make_image(shape, 12, [&](int x, int y) {
      const int c = channel_of(shape.site(x, y));
      const double r = std::hypot(x - 260, y - 165) / 300;
      return 3000 * response[c] * quality::times(kFilters, scene(x, y))[c] /
             std::pow(1 + (0.5 - 0.05 * c) * r * r, 2);
    });
    const BayerImage frame = quality::sense(light, {256, 168, 0, 0, kNoise}, random);
    std::string bytes;
    for (int n = 0; n < std::ssize(frame.pixels); ++n) {
      const int code = n % 1009 == 0 ? 4095 : std::min(frame.pixels[n] - 168 + black, white);
      bytes += {static_cast<char>(code >> 8), static_cast<char>(code)};
    }
    save(name, fmt::format("P5\n{} {}\n4095\n", kWidth, kHeight) + bytes);
  }

  void shoot_wall(const std::string& name, double light) {
    shoot(name, [&](int, int) { return Rgb{light, light, light}; });
  }

  void shoot_chart(const std::string& name, double degrees, double warmth = 1,
                   bool mirrored = false) {
    const double cosine = std::cos(degrees * M_PI / 180) / 44,
                 sine = std::sin(degrees * M_PI / 180) / 44;
    shoot(
        name,
        [&](int x, int y) {
          const double dx = mirrored ? 240 - x : x - 240, dy = y - 180;
          const double u = 3 + cosine * dx + sine * dy, v = 2 - sine * dx + cosine * dy;
          if (u < 0 || v < 0 || u >= 6 || v >= 4) return Rgb{0.1, 0.1, 0.1};
          if (std::min(std::fmod(u + 0.08, 1), std::fmod(v + 0.08, 1)) < 0.16)
            return Rgb{0.01, 0.01, 0.01};
          return quality::rgb_of(
              calibration::kChartColors[6 * static_cast<int>(v) + static_cast<int>(u)]);
        },
        warmth);
  }

  std::vector<double> setting(const std::string& name) const {
    const YAML::Node node = YAML::Load(text_of("out.yaml"))[name];
    return node.IsSequence() ? node.as<std::vector<double>>() : std::vector{node.as<double>()};
  }

  // Before and after.
  std::pair<double, double> error_of(const std::string& row) const {
    const std::string table = text_of("stdout");
    std::smatch match;
    if (!std::regex_search(table, match, std::regex(row + R"(.* ([\d.]+) +([\d.]+)\n)")))
      throw std::runtime_error("no row for " + row + " in " + table);
    return {std::stod(match[1]), std::stod(match[2])};
  }

  static auto near(const std::vector<double>& values, double slack) {
    return Pointwise(testing::DoubleNear(slack), values);
  }

  std::mt19937 random{1};
  int black = kBlack, white = 4095;
};

TEST_F(Calibrate, RecoversTheCamera) {
  shoot_wall("dark.pgm", 0);
  shoot_wall("flat.pgm", 1);
  shoot_chart("day.pgm", 8);
  shoot_chart("lamp.pgm", -5, 1.7);
  ASSERT_EQ(
      ifp("calibrate --dark dark.pgm --flat flat.pgm --chart lamp.pgm --chart day.pgm -o out.yaml"),
      0)
      << errors;
  EXPECT_THAT(setting("IFP_BLACK_LEVEL"), near({kBlack}, 0));
  EXPECT_NEAR(setting("IFP_SENSOR_NOISE")[0], kNoise.codes_per_electron, 9);
  EXPECT_NEAR(setting("IFP_SENSOR_NOISE")[1], kNoise.read_noise, 45);
  EXPECT_THAT(setting("IFP_AWB_DAYLIGHT_GAINS"), near({2048, 1536}, 20));
  for (const char* matrix : {"IFP_COLOR_MATRIX", "IFP_COLOR_MATRIX_WARM"}) {
    EXPECT_THAT(setting(matrix), near({kDiagonal, kBeside, kBeside, kBeside, kDiagonal, kBeside,
                                       kBeside, kBeside, kDiagonal},
                                      20));
  }
  EXPECT_THAT(setting("IFP_COLOR_MATRIX_KELVINS"), near({3000, 0, 6494}, 50));
  EXPECT_GT(error_of("Shading").first, 30);
  EXPECT_LT(error_of("Shading").second, 2);
  EXPECT_GT(error_of("CIEDE2000, mean").first, 2);
  EXPECT_LT(error_of("CIEDE2000, mean").second, 0.5);
}

TEST_F(Calibrate, ItsLensFlattensAWallOnTheRtlMirroredOrNot) {
  shoot_wall("flat.pgm", 1);
  ASSERT_EQ(ifp("calibrate --flat flat.pgm --black 200 -o out.yaml"), 0) << errors;
  save("reversed.yaml", "CAM_SENSOR_CONTROL_READ_MODE: 3");
  for (const std::string more : {"--engine both", "--engine model --config reversed.yaml"}) {
    ASSERT_EQ(ifp("run flat.pgm -o out.png --frames 1 --black 200 --config out.yaml --dump "
                  "shading=even.pgm " +
                  more),
              0)
        << errors;
    const calibration::Capture even = {tb::read_bayer(folder / "even.pgm", {}).image};
    const auto middle = even.read({{240, 180}, 30});
    for (const calibration::Area& tile : even.tiles(12)) {
      for (int site = 0; site < 4; ++site)
        ASSERT_NEAR(even.read(tile)[site].signal / middle[site].signal, 1, 0.02) << more;
    }
  }
}

TEST_F(Calibrate, ItsNoiseFiguresReachTheFilter) {
  shoot_wall("dark.pgm", 0);
  shoot_wall("wall.pgm", 0.1);
  ASSERT_EQ(ifp("calibrate --dark dark.pgm --flat wall.pgm -o out.yaml"), 0) << errors;
  save("usual.yaml", "IFP_SENSOR_NOISE: [73, 384]");
  const auto variance = [&](const std::string& more) {
    EXPECT_EQ(ifp("run wall.pgm -o out.png --engine model --black 200 --config out.yaml --dump "
                  "adacd=clean.pgm " +
                  more),
              0);
    const calibration::Capture clean = {tb::read_bayer(folder / "clean.pgm", {}).image};
    double squares = 0;
    for (int y = 140; y < 220; y += 2) {
      for (int x = 200; x < 300; x += 2)
        squares += std::pow(clean.image(x, y) - clean.image(x + 6, y), 2);
    }
    return squares;
  };
  EXPECT_LT(1.3 * variance(""), variance("--config usual.yaml"));
}

TEST_F(Calibrate, FindsAChartAtAnyAngle) {
  for (const int degrees : {0, 30, 90, 135, 180, 250}) {
    shoot_chart("chart.pgm", degrees, 1, degrees % 90 != 0);
    ASSERT_EQ(ifp("calibrate --chart chart.pgm --black 200 -o out.yaml"), 0) << degrees << errors;
    EXPECT_THAT(setting("IFP_AWB_DAYLIGHT_GAINS"), near({2048, 1536}, 60)) << degrees;
  }
}

TEST_F(Calibrate, TakesCornersAndATemperature) {
  shoot_chart("lamp.pgm", 0, 1.7);
  ASSERT_EQ(ifp("calibrate --chart lamp.pgm:3000 --corners 130,114,350,114,130,246,350,246 --black "
                "200 -o out.yaml"),
            0)
      << errors;
  EXPECT_THAT(setting("IFP_AWB_DAYLIGHT_GAINS"), near({2048, 1536}, 60));
}

TEST_F(Calibrate, DoubtsSwappedLightsAndKeepsAGuessedBlackToItself) {
  shoot_chart("day.pgm", 0);
  shoot_chart("lamp.pgm", 0, 1.7);
  ASSERT_EQ(ifp("calibrate --chart day.pgm:3000 --chart lamp.pgm:6500 -o out.yaml"), 0) << errors;
  EXPECT_THAT(errors, HasSubstr("day.pgm:3000: beside the other charts"));
  EXPECT_THAT(text_of("out.yaml"), testing::Not(HasSubstr("IFP_BLACK_LEVEL")));
}

TEST_F(Calibrate, ExplainsUnusableFramesAndKeepsTheOldFile) {
  shoot_wall("dark.pgm", 0);
  shoot_wall("flat.pgm", 1);
  shoot_wall("glare.pgm", 2);
  shoot_chart("chart.pgm", 0);
  white = 3000;
  shoot_wall("early.pgm", 1);
  black = 256;
  shoot_wall("other.pgm", 0);
  save("small.pgm", "P5\n64 64\n255\n" + std::string(64 * 64, 'a'));
  save("out.yaml", "old");
  for (const auto& [arguments, message] : std::vector<std::pair<std::string, std::string>>{
           {"", "nothing to calibrate"},
           {"--dark missing.pgm", "missing.pgm"},
           {"--dark flat.pgm", "flat.pgm: this frame is not evenly dark"},
           {"--flat flat.pgm", "give --dark or --black"},
           {"--dark dark.pgm --flat glare.pgm", "glare.pgm: this flat field is clipped"},
           {"--dark dark.pgm --flat early.pgm", "early.pgm: this flat field is clipped"},
           {"--dark dark.pgm --dark other.pgm", "other.pgm: its black level is 256"},
           {"--dark dark.pgm --gain nan", "--gain"},
           {"--dark dark.pgm --flat dark.pgm", "too dark"},
           {"--black 0 --flat flat.pgm --chart small.pgm", "small.pgm: its size"},
           {"--black 200 --chart flat.pgm", "flat.pgm: no ColorChecker"},
           {"--black 200 --chart chart.pgm --bayer bggr", "no ColorChecker"},
           {"--chart chart.pgm:warm", "not a colour temperature"},
           {"--chart chart.pgm --corners 1,2,3", "not four points"},
           {"--chart chart.pgm --corners 0,0,0,0,0,0,0,0", "too small"},
           {"--chart chart.pgm --corners 350,246,130,246,350,114,130,114",
            "ColorChecker's colours"},
           {"--dark dark.pgm --corners 1,1,1,1,1,1,1,1", "does not suit the charts"}}) {
    EXPECT_EQ(ifp("calibrate -o out.yaml " + arguments), 2) << arguments;
    EXPECT_THAT(errors, HasSubstr(message));
    EXPECT_EQ(text_of("out.yaml"), "old");
  }
}

TEST_F(Calibrate, ImprovesRealCharts) {
  const std::filesystem::path raw = absolute(reference_path("data/raw"));
  if (!exists(raw)) GTEST_SKIP() << "no raw frames";
  // With the gains that their greys are known to need.
  for (const auto& [file, red, blue] :
       {std::tuple{"colorchecker_1920x1080_12bit_bggr.raw --black 0", 1.55, 1.16},
        {"colorchart.dng", 1.47, 2.27},
        {"playground_2592x1536_8bit_grbg.raw --black 12", 2.03, 1.58}}) {
    ASSERT_EQ(ifp(fmt::format("calibrate -o out.yaml --chart '{}'/{}", raw.string(), file)), 0)
        << errors;
    EXPECT_THAT(setting("IFP_AWB_DAYLIGHT_GAINS"), near({1024 * red, 1024 * blue}, 80)) << file;
    const auto [before, after] = error_of("CIEDE2000, mean");
    EXPECT_LT(after, before) << file;
    EXPECT_LT(after, 4.5) << file;
  }
}

}  // namespace
}  // namespace ifp::test
