#include <gmock/gmock.h>

#include "tests/firmware/model_camera.h"
#include "tests/support/scenes.h"

namespace ifp::test {
namespace {

// As tall as a real frame, so that it holds whole bands.
constexpr int kWidth = 64, kHeight = 720;

tb::Scene wall(float light) {
  return make_scene(kWidth, kHeight, [&](int, int) { return Rgb{light, light, light}; });
}

// The range of the rows' mean luma over three frames, in codes.
double banding(ModelCamera& camera) {
  double lowest = 255, highest = 0;
  for (int frame = 0; frame < 3; ++frame) {
    const tb::VideoFrame words = camera.host.capture().words;
    for (int top = 0; top < kHeight; top += 24) {
      double mean = 0;
      for (int n = 0; n < 24 * kWidth; ++n)
        mean += tb::luma_of(words(n % kWidth, top + n / kWidth)) / (24.0 * kWidth);
      lowest = std::min(lowest, mean);
      highest = std::max(highest, mean);
    }
  }
  return highest - lowest;
}

struct FlickerCamera : ModelCamera {
  FlickerCamera(const tb::Scene& scene, double mains_hz, int avoided_hz, bool detects)
      : ModelCamera(scene, {.shading = 0}) {
    sensor.set_flicker(mains_hz, 0.5);
    host.set(var::kCamPgaPgaControl, 0);
    host.set(var::kCamAetFlickerFreqHz, avoided_hz);
    host.set(var::kIfpFlickerDetect, detects);
  }

  tb::CapturedFrame run(int frames) {
    start();
    for (int frame = 1; frame < frames; ++frame) host.capture();
    return host.capture();
  }
};

TEST(Flicker, WholePeriodsLeaveNoBandsAndOtherTimesDo) {
  for (const int hz : {50, 60}) {
    for (const float light : {0.01F, 0.04F, 0.1F}) {
      FlickerCamera avoiding(wall(light), hz, hz, false), wrong(wall(light), hz, 110 - hz, false);
      EXPECT_NEAR(avoiding.run(10).exposure_ms, 500.0 / hz, 0.02);
      wrong.run(10);
      const double left = banding(avoiding), without = banding(wrong);
      std::printf("%d Hz, light %.2f: %.2f codes of banding, against %.2f\n", hz, light, left,
                  without);
      EXPECT_LT(left, 1);
      EXPECT_GT(without, 6);
    }
  }
}

TEST(Flicker, ALongerFrameTakesMorePeriods) {
  FlickerCamera camera(wall(0.01F), 50, 50, false);
  camera.host.set(var::kCamSensorControlOperationMode, 0);
  camera.host.set(var::kCamSensorCfgFrameLengthLines, 1500);
  EXPECT_NEAR(camera.run(10).exposure_ms, 30, 0.02);
  EXPECT_LT(banding(camera), 1);
}

TEST(Flicker, IndoorModeKeepsAPeriodInLightThatCallsForLess) {
  FlickerCamera outdoor(wall(0.3F), 50, 50, false), indoor(wall(0.3F), 50, 50, false);
  indoor.host.set(var::kCamAetAemode, 1);
  EXPECT_LT(outdoor.run(10).exposure_ms, 6);
  EXPECT_GT(banding(outdoor), 10);
  EXPECT_NEAR(indoor.run(10).exposure_ms, 10, 0.02);
  EXPECT_LT(banding(indoor), 1);
}

TEST(Flicker, IndoorModeKeepsHighlightsInTheLongExposure) {
  const tb::Scene lit_edge = make_scene(kWidth, kHeight, [](int x, int) {
    const float light = x < 12 ? 0.4F : 0.02F;
    return Rgb{light, light, light};
  });
  FlickerCamera outdoor(lit_edge, 50, 50, false), indoor(lit_edge, 50, 50, false);
  indoor.host.set(var::kCamAetAemode, 1);
  outdoor.run(12);
  indoor.run(12);
  EXPECT_GT(banding(outdoor), 3);
  EXPECT_LT(banding(indoor), 1);
}

TEST(Flicker, RollingBandsAreDetectedAndThenGone) {
  // 60 Hz bands stand still at 60 frames a second, so that case runs at 50.
  for (const auto& [mains_hz, frame_length] :
       {std::pair(50.0, 750), std::pair(50.1, 1500), std::pair(60.0, 900)}) {
    const int hz = std::lround(mains_hz);
    FlickerCamera camera(wall(0.04F), mains_hz, 110 - hz, true);
    camera.host.set(var::kCamSensorCfgFrameLengthLines, frame_length);
    camera.run(24);
    EXPECT_EQ(camera.host.get(var::kIfpFlickerHz), hz) << mains_hz;
    EXPECT_LT(banding(camera), 1) << mains_hz;
    EXPECT_EQ(camera.host.refresh(), Result::kOk);
    EXPECT_EQ(camera.host.get(var::kIfpFlickerHz), hz) << mains_hz;
  }
}

TEST(Flicker, ABusySceneIsNeitherTakenForItNorHidesIt) {
  const tb::Scene tiles = tiled_scene(kWidth, kHeight);
  FlickerCamera steady(tiles, 0, 60, true);
  steady.start();
  for (int frame = 0; frame < 40; ++frame) {
    steady.sensor.set_scene(make_scene(kWidth, kHeight, [&](int x, int y) {
      return tiles(x, (y + frame * frame * 3) % kHeight);
    }));
    steady.host.capture();
    ASSERT_EQ(steady.host.get(var::kIfpFlickerHz), 60) << "frame " << frame;
  }
  FlickerCamera flickering(tiles, 50, 60, true);
  flickering.run(30);
  EXPECT_EQ(flickering.host.get(var::kIfpFlickerHz), 50);
}

}  // namespace
}  // namespace ifp::test
