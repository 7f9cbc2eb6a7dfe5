// The closed loops, with the sensor's latency, against hard changes of scene.

#include <gmock/gmock.h>

#include <set>

#include "tests/firmware/model_camera.h"
#include "tests/support/scenes.h"

namespace ifp::test {
namespace {

constexpr int kWidth = 256, kHeight = 192;

struct StepResponse {
  int frames = 0;        // after which it stays within 5% of its end
  double overshoot = 0;  // past the end, as a share of it
  double ripple = 0;     // from peak to peak, from the tenth frame on
};

StepResponse analyse(const std::vector<double>& values) {
  const double end = values.back();
  const double side = values.front() > end ? 1 : -1;
  StepResponse response;
  for (int n = 0; n < std::ssize(values); ++n) {
    if (std::abs(values[n] / end - 1) > 0.05) response.frames = n + 1;
    response.overshoot = std::max(response.overshoot, side * (1 - values[n] / end));
  }
  const auto [lowest, highest] = std::minmax_element(values.begin() + 10, values.end());
  response.ripple = (*highest - *lowest) / end;
  return response;
}

TEST(Settling, AHundredFoldStepTakesUnderTenFramesWithNoOvershootOrRipple) {
  for (const int operation : {2, 0}) {
    for (const double dim : {0.1, 0.3, 1.0}) {
      ModelCamera camera(tiled_scene(kWidth, kHeight));
      camera.host.set(var::kCamSensorControlOperationMode, operation);
      camera.sensor.set_light(dim);
      camera.settle();
      for (const double light : {100 * dim, dim}) {
        SCOPED_TRACE(testing::Message() << "operation " << operation << ", to light " << light);
        camera.sensor.set_light(light);
        std::vector<double> luma, exposure;
        for (int frame = 0; frame < 24; ++frame) {
          const tb::CapturedFrame captured = camera.host.capture();
          luma.push_back(tb::mean_luma(captured.words) - 16);
          exposure.push_back(captured.exposure_ms * captured.gain);
        }
        for (const auto& [name, values] :
             {std::pair("luma", luma), std::pair("exposure", exposure)}) {
          const StepResponse response = analyse(values);
          std::printf("%s, to %5.1f, %-8s: %d frames, overshoot %.1f%%, ripple %.2f%%\n",
                      operation ? "HDR   " : "linear", light, name, response.frames,
                      100 * response.overshoot, 100 * response.ripple);
          EXPECT_LE(response.frames, 10) << testing::PrintToString(values);
          EXPECT_LT(response.overshoot, 0.1) << testing::PrintToString(values);
          EXPECT_LT(response.ripple, 0.01) << testing::PrintToString(values);
        }
      }
      EXPECT_EQ(camera.sensor.limit_violations(), 0);
    }
  }
}

TEST(Settling, IsOverWithin400MillisecondsOfAReset) {
  tb::Ar0132 sensor(tiled_scene(160, 90), {});
  const auto chip = tb::make_model_chip({.sensor = &sensor});
  tb::Host host(*chip);
  while (host.get(var::kIfpSettled) != var::kIfpSettledAll && chip->picoseconds() < tb::kSecond)
    chip->wait(tb::kMillisecond);
  EXPECT_GT(chip->frames(), 0);
  EXPECT_LT(chip->picoseconds(), 400 * tb::kMillisecond);
}

TEST(Settling, ABlackASaturatedOrAOneColourStartLeavesNoTrace) {
  const tb::Scene scene = tiled_scene(kWidth, kHeight, {1.18F, 0.98F, 0.72F});
  for (const int operation : {2, 0}) {
    const auto picture_after = [&](std::optional<Rgb> first) {
      ModelCamera camera(first ? make_scene(kWidth, kHeight, [&](int, int) { return *first; })
                               : scene);
      camera.host.set(var::kCamSensorControlOperationMode, operation);
      camera.start();
      for (int frame = 0; frame < 8; ++frame) camera.host.capture();
      camera.sensor.set_scene(scene);
      for (int frame = 0; frame < ModelCamera::kSettlingFrames; ++frame) camera.host.capture();
      return camera.host.capture();
    };
    const tb::CapturedFrame usual = picture_after(std::nullopt);
    for (const Rgb& first : {Rgb{0, 0, 0}, Rgb{1e6, 1e6, 1e6}, Rgb{0.3F, 0, 0}, Rgb{0, 0.3F, 0},
                             Rgb{0.3F, 0.15F, 0.03F}}) {
      SCOPED_TRACE(testing::Message()
                   << "operation " << operation << ", " << testing::PrintToString(first));
      const tb::CapturedFrame frame = picture_after(first);
      EXPECT_TRUE(frame.settled);
      EXPECT_NEAR(frame.exposure_ms * frame.gain / (usual.exposure_ms * usual.gain), 1, 0.2);
      for (int c = 0; c < 3; ++c)
        EXPECT_NEAR(rgb_around(frame, 16, 16)[c], rgb_around(usual, 16, 16)[c], 4);
    }
  }
}

// A clipped pixel less its pedestal is well under full scale, and after the gains it is magenta.
TEST(Settling, ClippedHighlightsOverAPedestalDoNotBiasWhiteBalance) {
  const tb::Scene plain = tiled_scene(kWidth, kHeight, {1.18F, 0.98F, 0.72F});
  for (const auto& [operation, black] :
       {std::pair(0, 168), std::pair(0, 1000), std::pair(2, 168)}) {
    const auto gains_with = [&, operation = operation, black = black](float highlight) {
      ModelCamera camera(make_scene(kWidth, kHeight, [&](int x, int y) {
        return y >= kHeight / 2 && highlight > 0 ? Rgb{highlight, highlight, 3 * highlight}
                                                 : plain(x, y % (kHeight / 2) + kHeight / 2);
      }));
      camera.host.set(var::kCamSensorControlOperationMode, operation);
      camera.host.set(var::kIfpBlackLevel, black);
      camera.host.set(var::kCamAetAemode, 0x20);
      camera.host.set(var::kCamAetExposureTimeMs, 10 * 128);
      camera.settle();
      return std::pair(camera.host.get(var::kIfpAwbGains, 0),
                       camera.host.get(var::kIfpAwbGains, 1));
    };
    const auto [red, blue] = gains_with(0);
    // Green and blue clipped, and then all three.
    for (const float highlight : {0.75F, 100.0F}) {
      const auto [red_now, blue_now] = gains_with(highlight * (operation == 2 ? 256 : 1));
      EXPECT_NEAR(red_now, red, 0.015 * red) << operation << ", " << black << ", " << highlight;
      EXPECT_NEAR(blue_now, blue, 0.015 * blue) << operation << ", " << black << ", " << highlight;
    }
  }
}

TEST(Settling, AChangeOfModeGoesOnFromWhereTheLoopsWere) {
  ModelCamera camera(tiled_scene(kWidth, kHeight, {1.85F, 0.83F, 0.23F}));
  camera.sensor.set_light(0.2);
  camera.host.set(var::kUvcBrightnessControl, 70);
  const tb::CapturedFrame before = camera.settle();
  camera.host.set(var::kCamSensorCfgPixclk, 42'000'000);
  camera.start();
  const tb::CapturedFrame after = camera.host.capture();
  EXPECT_NEAR(after.exposure_ms * after.gain / (before.exposure_ms * before.gain), 1, 0.02);
  EXPECT_NEAR(after.color_temperature, before.color_temperature, 60);
  EXPECT_NEAR(tb::mean_luma(after.words), tb::mean_luma(before.words), 4);
}

TEST(Settling, PatienceIgnoresAFlashAndAHighJumpSlowsALargeStep) {
  const auto exposures_with = [](int patience, int jump, int bright_frames) {
    ModelCamera camera(tiled_scene(kWidth, kHeight));
    camera.host.set(var::kIfpAePatience, patience);
    camera.host.set(var::kIfpAeJump, jump);
    camera.settle();
    std::set<double> seen;
    for (int frame = 0; frame < 10; ++frame) {
      camera.sensor.set_light(frame < bright_frames ? 16 : 1);
      const tb::CapturedFrame captured = camera.host.capture();
      seen.insert(captured.exposure_ms * captured.gain);
    }
    return seen.size();
  };
  EXPECT_GT(exposures_with(0, 256, 2), 1);
  EXPECT_EQ(exposures_with(2, 256, 2), 1);
  EXPECT_GT(exposures_with(0, 4096, 10), exposures_with(0, 256, 10));
}

}  // namespace
}  // namespace ifp::test
