// Exposure and white balance outside auto mode, and their limits.

#include <gmock/gmock.h>

#include <cmath>
#include <set>

#include "tests/firmware/model_camera.h"
#include "tests/support/scenes.h"

namespace ifp::test {
namespace {

constexpr int kWidth = 160, kHeight = 120;
constexpr Rgb kTungsten = {1.85F, 0.83F, 0.23F};

tb::CapturedFrame after(ModelCamera& camera, int frames) {
  for (int frame = 1; frame < frames; ++frame) camera.host.capture();
  return camera.host.capture();
}

double linear(double code) { return std::pow((code / 255 + 0.055) / 1.055, 2.4); }

TEST(ManualExposure, WaitsForTheRequestAndThenShowsInThePicture) {
  ModelCamera camera(make_scene(kWidth, kHeight, [](int, int) { return Rgb{0.1F, 0.1F, 0.1F}; }));
  const tb::CapturedFrame automatic = camera.settle();
  camera.host.set(var::kCamAetAemode, 0xA0);
  ASSERT_EQ(camera.host.refresh(), Result::kOk);
  camera.host.set(var::kCamAetExposureTimeMs, 7 * 128);
  EXPECT_EQ(after(camera, 1).exposure_ms, automatic.exposure_ms);

  const auto light_at = [&](double ms, double gain) {
    camera.host.set(var::kCamAetExposureTimeMs, 128 * ms);
    camera.host.set(var::kCamAetExposureGain, 128 * gain);
    const double before = after(camera, 4).exposure_ms;
    camera.host.set(var::kCamSensorControlRequest, 1);
    EXPECT_EQ(after(camera, 3).exposure_ms, before);
    EXPECT_EQ(camera.host.get(var::kCamSensorControlRequest), 0);
    const tb::CapturedFrame frame = camera.host.capture();
    EXPECT_NEAR(frame.exposure_ms, ms, 0.02);
    EXPECT_NEAR(camera.sensor.capture().exposure_ms, ms, 0.02);
    EXPECT_NEAR(frame.gain, gain, 0.01 * gain);
    return linear(rgb_around(after(camera, 4), 80, 60)[1]);
  };
  const double unit = light_at(5, 1) / 5;
  EXPECT_NEAR(light_at(10, 1), 10 * unit, 0.4 * unit);
  EXPECT_NEAR(light_at(10, 1.5), 15 * unit, 0.6 * unit);
  EXPECT_NEAR(light_at(1, 7), 7 * unit, 0.3 * unit);
  EXPECT_NEAR(light_at(0.5, 30), 15 * unit, 1.5 * unit);
  EXPECT_EQ(camera.sensor.limit_violations(), 0);

  camera.host.set(var::kCamAetAemode, 0);
  camera.host.refresh();
  EXPECT_NEAR(tb::mean_luma(camera.settle().words), tb::mean_luma(automatic.words), 2);
}

TEST(ManualExposure, ResumesWithTheSamePicture) {
  ModelCamera camera(tiled_scene(kWidth, kHeight));
  camera.host.set(var::kCamAetAemode, 0x20);
  camera.host.set(var::kCamAetExposureTimeMs, 4 * 128);
  const double luma = tb::mean_luma(camera.settle().words);
  camera.host.set_state(State::kEnterSuspend);
  camera.host.set_state(State::kEnterStreaming);
  EXPECT_NEAR(tb::mean_luma(camera.host.capture().words), luma, 3);
}

TEST(TriggeredExposure, ProposesButMovesOnlyOnRequest) {
  ModelCamera camera(tiled_scene(kWidth, kHeight, kTungsten));
  camera.host.set(var::kCamAetAemode, 0x10);
  camera.host.set(var::kCamAwbMode, 1);
  camera.sensor.set_light(0.2);
  camera.start();
  const tb::CapturedFrame held = after(camera, 8);
  EXPECT_EQ(held.gain, 1);
  EXPECT_GT(held.color_temperature, 6000);
  const double proposed = camera.host.get(var::kCamAetExposureGain) / 128.0;
  EXPECT_GT(proposed, 4);
  EXPECT_LT(camera.host.get(var::kCamAwbColorTemperature), 3200);

  camera.host.set(var::kCamSensorControlRequest, 1);
  EXPECT_EQ(after(camera, 4).gain, proposed);
  EXPECT_GT(camera.host.capture().color_temperature, 6000);
  camera.host.set(var::kCamSensorControlRequest, 2);
  EXPECT_LT(camera.host.capture().color_temperature, 3200);
}

TEST(HostExposure, SetsTheSensorExactly) {
  ModelCamera camera(tiled_scene(kWidth, kHeight));
  camera.host.set(var::kCamAetAemode, 0x30);
  camera.host.set(var::kCamAwbMode, 3);
  camera.chip->write(var::kIfpExposureRows.address,
                     std::vector<uint8_t>{0, 201, 0x03, 0x00, 0, 128, 8, 16});
  camera.host.write(var::kIfpAwbGains.address, 4, 1024 << 16 | 4096);
  camera.start();
  const tb::CapturedFrame frame = after(camera, 4);
  const tb::ar0132::Capture& capture = camera.sensor.capture();
  EXPECT_EQ(std::tuple(capture.exposure.rows, capture.exposure.ratio1, capture.exposure.ratio2),
            std::tuple(201, 8, 16));
  EXPECT_NEAR(capture.gains.analog, 2.8, 0.01);
  EXPECT_NEAR(frame.gain, 2.8 * std::sqrt(2), 0.02);
  const auto [r, g, b] = rgb_around(frame, 10, 10);
  EXPECT_GT(b, g + 40);
  EXPECT_LT(r, g);
}

TEST(ManualWhiteBalance, CancelsTheNamedLight) {
  ModelCamera camera(tiled_scene(kWidth, kHeight, kTungsten));
  camera.settle();
  camera.host.set(var::kCamAwbMode, 2);
  const auto red_less_blue = [&](uint16_t kelvin) {
    camera.host.set(var::kCamAwbColorTemperature, kelvin);
    // A frame before the Refresh must not overwrite it.
    camera.host.capture();
    camera.host.refresh();
    const tb::CapturedFrame frame = after(camera, 4);
    EXPECT_EQ(frame.color_temperature, std::max<int>(kelvin, 2000));
    return rgb_around(frame, 10, 10)[0] - rgb_around(frame, 10, 10)[2];
  };
  EXPECT_NEAR(red_less_blue(2856), 0, 10);
  EXPECT_GT(red_less_blue(6500), 60);
  EXPECT_LT(red_less_blue(0), -40);
}

TEST(WhiteBalance, GainsKeepTheirLimitsAndTheLightIsStillNamed) {
  ModelCamera camera(tiled_scene(kWidth, kHeight, kTungsten));
  camera.host.set(var::kIfpAwbGainLimits, 1400, 0);
  camera.host.set(var::kIfpAwbGainLimits, 2000, 3);
  EXPECT_NEAR(camera.settle().color_temperature, 2856, 230);
  EXPECT_EQ(camera.host.read(var::kIfpAwbGains.address, 4), 1400 << 16 | 2000);
}

TEST(HdrRatios, TheKneesFollowSoThatLightStaysLinear) {
  const tb::Scene ramp = make_scene(640, 16, [](int x, int) {
    const float light = 0.1F * std::exp2(x / 100.0F);
    return Rgb{light, light, light};
  });
  for (const auto& [first, second] :
       {std::pair(4, 4), std::pair(4, 16), std::pair(8, 8), std::pair(16, 4), std::pair(16, 16)}) {
    tb::Ar0132 sensor(ramp, {.noise = false, .shading = 0});
    BayerImage decompanded;
    const auto chip =
        tb::make_model_chip({.sensor = &sensor,
                             .auto_config = false,
                             .observe = [&](std::string_view stage, const Picture& output) {
                               if (stage == "decompand") decompanded = std::get<BayerImage>(output);
                             }});
    tb::Host host(*chip);
    host.set_window(640, 16);
    host.write(var::kIfpHdrRatios.address, 2, first << 8 | second);
    ASSERT_EQ(host.change_config(), Result::kOk);
    host.capture();
    ASSERT_EQ(sensor.capture().exposure.ratio1, first);
    ASSERT_EQ(sensor.capture().exposure.ratio2, second);
    for (int x = 0; x < 640; x += 2) {
      const double expected = 700 * sensor.capture().exposure_ms * ramp(x, 0)[1];
      ASSERT_NEAR(decompanded(x, 0) - 168, expected, 0.016 * expected)
          << first << "x" << second << " at " << x;
    }
  }
}

TEST(HdrRatios, StepDownInBrightLightWithoutAFlash) {
  ModelCamera camera(tiled_scene(kWidth, kHeight));
  camera.sensor.set_light(3);
  const double luma = tb::mean_luma(camera.settle().words);
  std::set<int> products;
  for (double light = 3; light < 60; light *= 1.03) {
    camera.sensor.set_light(light);
    EXPECT_NEAR(tb::mean_luma(camera.host.capture().words), luma + 2, 4) << light;
    products.insert(camera.sensor.capture().exposure.ratio1 *
                    camera.sensor.capture().exposure.ratio2);
  }
  EXPECT_THAT(products, testing::ElementsAre(16, 32, 64, 128, 256));
  EXPECT_EQ(camera.sensor.limit_violations(), 0);
}

TEST(FrameRate, StepsDownInDimLightNoFurtherThanTheHostAllows) {
  ModelCamera camera(tiled_scene(kWidth, kHeight));
  camera.host.set(var::kCamSensorControlOperationMode, 0);
  camera.host.set(var::kCamAetFrameRate, 15 * 256, 0);
  camera.host.set(var::kCamAetFrameRate, 30 * 256, 2);
  for (const auto& [light, rate] :
       {std::pair(1.0, 60), std::pair(0.025, 30), std::pair(0.002, 15), std::pair(1.0, 60)}) {
    camera.sensor.set_light(light);
    camera.settle();
    const uint64_t start = camera.chip->frame_start();
    const tb::CapturedFrame frame = camera.host.capture();
    EXPECT_NEAR(1.0 * tb::kSecond / (camera.chip->frame_start() - start), rate, 0.1)
        << light << ", gain " << frame.gain;
  }
}

}  // namespace
}  // namespace ifp::test
