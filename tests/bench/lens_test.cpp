#include "tb/lens/lens.h"

#include <gmock/gmock.h>

#include "tb/io/input_error.h"
#include "tb/lens/panorama.h"
#include "tb/lens/warp_builder.h"
#include "tests/bench/file_checks.h"
#include "tests/support/files.h"
#include "tests/support/scenes.h"

namespace ifp::test {
namespace {

using lens::Lens;
using testing::DoubleNear;
using testing::ElementsAre;

const lens::Calibration kOrdinary = {
    1280,
    720,
    {900, 905},
    {650, 350},
    0.5,
    false,
    {-0.3, 0.1, 0.002, -0.001, -0.01, 0.02, 0.003, 0.001, 0.004, -0.002, 0.001, 0.003}};
const lens::Calibration kFisheye = {
    1280, 720, {400, 402}, {630, 365}, 0, true, {0.05, -0.02, 0.004, -0.0005}};

TEST(Lens, FollowsOpenCvsFormulas) {
  const double x = 0.4, y = -0.25, r2 = x * x + y * y, r4 = r2 * r2, r6 = r4 * r2;
  const double radial =
      (1 - 0.3 * r2 + 0.1 * r4 - 0.01 * r6) / (1 + 0.02 * r2 + 0.003 * r4 + 0.001 * r6);
  const double u =
      x * radial + 2 * 0.002 * x * y - 0.001 * (r2 + 2 * x * x) + 0.004 * r2 - 0.002 * r4;
  const double v =
      y * radial + 0.002 * (r2 + 2 * y * y) - 2 * 0.001 * x * y + 0.001 * r2 + 0.003 * r4;
  EXPECT_THAT(
      Lens(kOrdinary).project({2 * x, 2 * y, 2}),
      ElementsAre(DoubleNear(650 + 900 * u + 0.5 * v, 1e-9), DoubleNear(350 + 905 * v, 1e-9)));

  const double t = std::atan(std::sqrt(r2));
  const double scale = (t + 0.05 * std::pow(t, 3) - 0.02 * std::pow(t, 5) + 0.004 * std::pow(t, 7) -
                        0.0005 * std::pow(t, 9)) /
                       std::sqrt(r2);
  EXPECT_THAT(Lens(kFisheye).project({x, y, 1}),
              ElementsAre(DoubleNear(630 + 400 * scale * x, 1e-9),
                          DoubleNear(365 + 402 * scale * y, 1e-9)));
}

TEST(Lens, TracesEachPixelBackAndNeverFolds) {
  for (const Lens& lens : {Lens(kOrdinary), Lens(kFisheye)}) {
    for (const lens::Point pixel : {lens::Point{30, 300}, {650, 350}, {1200, 700}}) {
      EXPECT_THAT(lens.project(lens.trace(pixel).value()),
                  ElementsAre(DoubleNear(pixel[0], 1e-3), DoubleNear(pixel[1], 1e-3)));
    }
    EXPECT_FALSE(lens.trace({9000, 0}));
    double last = 0;
    for (int degrees = 0; degrees < 179; ++degrees) {
      const double angle = degrees * std::numbers::pi / 180,
                   x = lens.project({std::sin(angle), 0, std::cos(angle)})[0];
      EXPECT_GT(x, std::min(std::exchange(last, x), 1280.0)) << degrees;
    }
  }
}

TEST(Lens, AViewTurnsTheWayThatItsOptionsSay) {
  const Lens lens({1280, 720, {1000, 1000}, {639.5, 359.5}});
  const auto seen = [&](lens::View view, double x, double y) {
    view.width = view.source_width = 1280;
    view.height = view.source_height = 720;
    return lens::source_position(lens, view, 639.5 + x, 359.5 + y);
  };
  const auto at = [](double x, double y) {
    return ElementsAre(DoubleNear(639.5 + x, 0.01), DoubleNear(359.5 + y, 0.01));
  };
  EXPECT_THAT(seen({}, 100, 50), at(100, 50));
  EXPECT_THAT(seen({.mirror = true}, 100, 50), at(-100, 50));
  EXPECT_THAT(seen({.crop = {300, 200, 640, 360}}, 100, 50), at(240, 60));
  EXPECT_THAT(seen({.zoom = 2}, 100, 50), at(50, 25));
  EXPECT_THAT(seen({.aspect = 4.0 / 3}, 100, 60), at(100, 80));
  EXPECT_THAT(seen({.turn = {.yaw = 10}}, 0, 0), at(176.327, 0));
  EXPECT_THAT(seen({.turn = {.pitch = 10}}, 0, 0), at(0, 176.327));
  EXPECT_THAT(seen({.turn = {.roll = 90}}, 100, 0), at(0, 100));
}

TEST(Lens, LooksAtAPanorama) {
  const tb::Scene panorama = make_scene(360, 180, [](int x, int y) {
    return Rgb{static_cast<float>(x) + 0.5F, static_cast<float>(y) + 0.5F, 1};
  });
  const Lens lens({101, 101, {180 / std::numbers::pi, 180 / std::numbers::pi}, {50, 50}, 0, true});
  const tb::Scene view = lens::look_at(panorama, lens, {.yaw = 30}, 101, 101);
  EXPECT_THAT(view(90, 50), testing::Pointwise(testing::FloatNear(0.01F), Rgb{250, 90, 1}));
  EXPECT_THAT(view(50, 70), testing::Pointwise(testing::FloatNear(0.01F), Rgb{210, 110, 1}));
}

TEST(LensFile, ReadsOpenCvsAndRossYaml) {
  const ScratchFolder folder;
  const lens::Calibration opencv = lens::read_calibration(save(folder / "a.yml", R"(%YAML:1.0
---
calibration_time: "Tue 01 Jan"
image_width: 1280
image_height: 960
fisheye_model: 0
camera_matrix: !!opencv-matrix
   rows: 3
   cols: 3
   dt: d
   data: [ 9.0e+02, 0., 6.395e+02, 0.,
       9.1e+02, 4.795e+02, 0., 0., 1. ]
distortion_coefficients: !!opencv-matrix
   rows: 5
   cols: 1
   dt: d
   data: [ -3.0e-01, 1.0e-01, 0., 0., -2.5e-02 ]
)"));
  EXPECT_EQ(std::tuple(opencv.height, opencv.focal[1], opencv.centre[0], opencv.distortion[4],
                       opencv.fisheye),
            std::tuple(960, 910, 639.5, -0.025, false));
  const lens::Calibration ros = lens::read_calibration("docs/rear-view/lens.yaml");
  EXPECT_EQ(std::tuple(ros.fisheye, ros.distortion[1]), std::tuple(true, 0.004));
}

TEST(LensFile, EachFaultIsNamed) {
  const ScratchFolder folder;
  const std::string size = "image_width: 64\nimage_height: 48\n";
  const std::string matrix = size + "camera_matrix: [[50, 0, 32], [0, 50, 24], [0, 0, 1]]\n";
  for (const auto& [text, message] : std::vector<std::pair<std::string, std::string>>{
           {"- 1", "describes no lens"},
           {size, "camera_matrix"},
           {size + "camera_matrix: [50, 0, 32, 0, 50, 24]", "not a camera matrix"},
           {size + "camera_matrix: [.nan]", "other than numbers"},
           {matrix + "distortion_coefficients: [1, 2, 3]", "3 distortion coefficients"},
           {matrix + "distortion_coefficients: [1, 2, 3, 4, 5]\nfisheye_model: 1",
            "a fisheye's four"},
           {matrix + "distortion_coefficients: [1, 2, 3, 4]", "either model"},
           {matrix + "distortion_model: omni", "equidistant"}}) {
    const auto path = save(folder / "lens.yaml", text);
    EXPECT_THAT([&] { lens::read_calibration(path); },
                testing::ThrowsMessage<tb::InputError>(testing::HasSubstr(message)));
  }
}

}  // namespace
}  // namespace ifp::test
