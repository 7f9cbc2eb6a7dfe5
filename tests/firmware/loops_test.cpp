#include <gmock/gmock.h>

#include "tb/io/scene_file.h"
#include "tests/firmware/model_camera.h"
#include "tests/support/files.h"
#include "tests/support/scenes.h"

namespace ifp::test {
namespace {

constexpr int kWidth = 320, kHeight = 240;

// The largest difference between the channels of the first tile, which is grey.
double cast_of(const tb::CapturedFrame& frame) {
  const auto [r, g, b] = rgb_around(frame, 20, 20);
  return std::max({r, g, b}) - std::min({r, g, b});
}

TEST(Loops, ExposureFollowsTheLightAndTheBrightnessStays) {
  ModelCamera camera(tiled_scene(kWidth, kHeight));
  const tb::CapturedFrame usual = camera.settle();
  for (const double light : {0.05, 3.0, 0.3}) {
    camera.sensor.set_light(light);
    const tb::CapturedFrame frame = camera.settle();
    EXPECT_NEAR(light * frame.exposure_ms * frame.gain / (usual.exposure_ms * usual.gain), 1, 0.25)
        << light;
    EXPECT_NEAR(tb::mean_luma(frame.words), tb::mean_luma(usual.words), 3) << light;
    EXPECT_NEAR(frame.exposure_ms, camera.sensor.capture().exposure_ms, 0.02);
  }
}

TEST(Loops, OnceSettledAStillSceneHoldsStill) {
  ModelCamera camera(tiled_scene(kWidth, kHeight));
  camera.sensor.set_light(0.1);
  const tb::CapturedFrame first = camera.settle();
  for (int n = 0; n < 20; ++n) {
    const tb::CapturedFrame frame = camera.host.capture();
    EXPECT_TRUE(frame.settled);
    EXPECT_EQ(frame.exposure_ms, first.exposure_ms);
    EXPECT_NEAR(tb::mean_luma(frame.words), tb::mean_luma(first.words), 1);
  }
}

TEST(Loops, ANoisyLittleWindowSettlesAndBarelyMoves) {
  ModelCamera camera(make_scene(128, 96, [](int, int) { return Rgb{0.2F, 0.4F, 1}; }));
  const double mireds = 1e6 / camera.settle().color_temperature;
  int settled = 0;
  for (int n = 0; n < 40; ++n) {
    const tb::CapturedFrame frame = camera.host.capture();
    EXPECT_NEAR(1e6 / frame.color_temperature, mireds, 7);
    settled += frame.settled;
  }
  EXPECT_GE(settled, 34);
}

TEST(Loops, ABlackSceneStaysDarkAndABlindingOneBright) {
  const auto luma_of = [](float light) {
    ModelCamera camera(make_scene(128, 128, [&](int, int) { return Rgb{light, light, light}; }));
    return tb::mean_luma(camera.settle().words);
  };
  EXPECT_LT(luma_of(0), 16 + 10);
  EXPECT_GT(luma_of(1e9), 235 - 12);
}

TEST(Loops, ShadowsAndHighlightsBothKeepTheirDetail) {
  ModelCamera camera(tiled_scene(kWidth, kHeight));
  const tb::CapturedFrame frame = camera.settle();
  // Grey tiles of 5% and 20% in shade, and of 10% and 20% in the sun.
  EXPECT_GT(rgb_around(frame, 100, 20)[1], 40);
  EXPECT_GT(rgb_around(frame, 20, 20)[1], rgb_around(frame, 100, 20)[1] + 40);
  EXPECT_GT(rgb_around(frame, 300, 20)[1], rgb_around(frame, 260, 20)[1] + 8);
  EXPECT_LT(rgb_around(frame, 300, 20)[1], 254);
}

TEST(Loops, WhiteBalanceMakesGreyGreyAndNamesTheLight) {
  // The colours of CIE daylight at 7500, 6500 and 5000 K and of illuminant A, in linear sRGB.
  const std::pair<Rgb, int> kLights[] = {{{0.93F, 1, 1.14F}, 7500},
                                         {{1, 1, 1}, 6500},
                                         {{1.18F, 0.98F, 0.72F}, 5000},
                                         {{1.85F, 0.83F, 0.23F}, 2856}};
  for (const auto& [light, kelvin] : kLights) {
    ModelCamera camera(tiled_scene(kWidth, kHeight, light));
    const tb::CapturedFrame frame = camera.settle();
    EXPECT_LT(cast_of(frame), 4) << kelvin;
    EXPECT_NEAR(frame.color_temperature, kelvin, 0.08 * kelvin);
  }
}

TEST(Loops, WhiteBalanceFollowsAChangeOfLight) {
  ModelCamera camera(make_scene(kWidth, kHeight, [](int x, int) {
    return x < kWidth / 2 ? Rgb{0.15F, 0.09F, 0.04F} : Rgb{0.1F, 0.1F, 0.1F};
  }));
  EXPECT_GT(cast_of(camera.settle()), 30);
  camera.host.set(var::kIfpAwbInclude, kWidth / 2, 2);
  for (int frame = 0; frame < ModelCamera::kSettlingFrames; ++frame) camera.host.capture();
  EXPECT_LT(cast_of(camera.host.capture()), 6);
}

TEST(Loops, WhiteBalanceLooksOnlyWhereItIsTold) {
  const tb::Scene two_lights = make_scene(kWidth, kHeight, [](int x, int) {
    return x < kWidth / 2 ? Rgb{0.15F, 0.09F, 0.04F} : Rgb{0.1F, 0.1F, 0.1F};
  });
  ModelCamera included(two_lights), excluded(two_lights), neither(two_lights);
  included.host.set(var::kIfpAwbInclude, kWidth / 2, 2);
  const uint16_t right_half[] = {kWidth / 2, 0, kWidth, kHeight};
  for (int side = 0; side < 4; ++side)
    excluded.host.set(var::kIfpAwbExclude, right_half[side], side);
  EXPECT_LT(cast_of(included.settle()), 4);
  EXPECT_LT(cast_of(excluded.settle()), 4);
  EXPECT_GT(cast_of(neither.settle()), 30);
}

TEST(Loops, OneSaturatedColourIsNotTakenForTheLight) {
  ModelCamera camera(make_scene(64, 64, [](int, int) { return Rgb{0.02F, 0.2F, 0.02F}; }));
  EXPECT_NEAR(camera.settle().color_temperature, 6500, 100);
}

TEST(Loops, ZoneWeightsAndTheHostsTargetSteerTheExposure) {
  ModelCamera camera(tiled_scene(kWidth, kHeight));
  const tb::CapturedFrame usual = camera.settle();
  camera.host.set(var::kAeTrackAlgo, 0x0035);
  camera.host.set(var::kAeTrackAvgLogYTarget, 9 * 256);
  const tb::CapturedFrame darker = camera.settle();
  EXPECT_NEAR(darker.exposure_ms * darker.gain / (usual.exposure_ms * usual.gain), 0.5, 0.1);
  EXPECT_LT(tb::mean_luma(darker.words), tb::mean_luma(usual.words) - 15);

  for (int zone = 0; zone < 25; ++zone) camera.host.set(var::kAeRuleAeWeightTable, zone == 4, zone);
  EXPECT_LT(camera.settle().exposure_ms, darker.exposure_ms / 2);
}

TEST(Loops, TheDefaultLensIsCorrectedInBrightnessAndColour) {
  ModelCamera camera(make_scene(kWidth, kHeight, [](int, int) { return Rgb{0.1F, 0.1F, 0.1F}; }));
  const tb::CapturedFrame corrected = camera.settle();
  for (int c = 0; c < 3; ++c)
    EXPECT_NEAR(rgb_around(corrected, 4, 4)[c], rgb_around(corrected, 160, 120)[c], 2);
  camera.host.set(var::kCamPgaPgaControl, 0);
  const tb::CapturedFrame plain = camera.settle();
  EXPECT_LT(rgb_around(plain, 4, 4)[1], rgb_around(plain, 160, 120)[1] - 8);
}

TEST(Loops, SettleOnRealScenes) {
  if (!std::filesystem::exists(reference_path("data/hdr"))) GTEST_SKIP() << "no reference data";
  for (const auto& file : std::filesystem::directory_iterator(reference_path("data/hdr"))) {
    SCOPED_TRACE(file.path());
    ModelCamera camera(tb::fit_scene(tb::read_scene(file.path()), 640, 360));
    EXPECT_NEAR(tb::mean_luma(camera.settle().words), 115, 25);
  }
}

}  // namespace
}  // namespace ifp::test
