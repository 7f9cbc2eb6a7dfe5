#include <gmock/gmock.h>

#include "tb/devices/video_decoder.h"
#include "tests/firmware/model_camera.h"
#include "tests/support/images.h"
#include "tests/support/scenes.h"

namespace ifp::test {
namespace {

using tb::SensorPart;

constexpr int kWidth = 160, kHeight = 120;

// The second tile of the top row is red, wherever it has been turned to.
void expect_red_tile(const tb::CapturedFrame& frame, int read_mode) {
  const auto [r, g, b] =
      rgb_around(frame, read_mode & 1 ? kWidth - 30 : 30, read_mode & 2 ? kHeight - 10 : 10);
  EXPECT_GT(r, 120) << "read mode " << read_mode;
  EXPECT_LT(std::max(g, b), r / 2) << "read mode " << read_mode;
}

TEST(Sensors, EachKnownOneGivesTheSamePictureInAnyLight) {
  ModelCamera reference(tiled_scene(kWidth, kHeight));
  const tb::CapturedFrame expected = reference.settle();
  for (const auto& [part, id, hdr] : {std::tuple(SensorPart::kAr0132, 0x2400, 1),
                                      {SensorPart::kAr0130, 0x2402, 0},
                                      {SensorPart::kAr0140, 0x0051, 1}}) {
    ModelCamera camera(tiled_scene(kWidth, kHeight), {.part = part});
    for (const double light : {1.0, 0.2, 4.0}) {
      SCOPED_TRACE(testing::Message() << std::hex << id << " in light " << light);
      camera.sensor.set_light(light);
      const tb::CapturedFrame frame = camera.settle();
      for (int c = 0; c < 3; ++c)
        EXPECT_NEAR(rgb_around(frame, 10, 10)[c], rgb_around(expected, 10, 10)[c], 16);
      expect_red_tile(frame, 0);
      const double digital = std::exp2(camera.host.get(var::kIfpExposureDigitalGain) / 256.0);
      EXPECT_NEAR(frame.gain, camera.sensor.capture().gains.analog * digital, 0.01 * frame.gain);
    }
    EXPECT_EQ(camera.host.get(var::kIfpSensorId), id);
    EXPECT_EQ(camera.host.get(var::kIfpConditions), hdr);
    EXPECT_EQ(camera.sensor.limit_violations(), 0);
  }
}

TEST(Sensors, TheDefaultWindowMovesToSuitASmallerArrayAndATallOneIsRefused) {
  tb::Ar0132 sensor(tiled_scene(kWidth, kHeight), {.part = SensorPart::kAr0140});
  const auto chip = tb::make_model_chip({.sensor = &sensor});
  tb::Host host(*chip);
  ASSERT_EQ(host.state(), State::kStreaming);
  EXPECT_EQ(sensor.read(0x3002), 44);
  EXPECT_EQ(host.command(Command::kInvokeSequence, std::vector<uint8_t>{0, 1}),
            Result::kOutOfRange);
}

TEST(Sensors, TheDefaultWindowMovesWhateverFoundTheSensor) {
  tb::Ar0132 sensor(tiled_scene(kWidth, kHeight), {.part = SensorPart::kAr0140});
  const auto chip = tb::make_model_chip({.sensor = &sensor, .auto_config = false});
  tb::Host host(*chip);
  ASSERT_EQ(host.command(Command::kSensorGetLock), Result::kOk);
  EXPECT_EQ(host.change_config(), Result::kOk);
}

TEST(Sensors, AnImageDescribesANewOneAndMirrorAndFlipKeepItsColours) {
  for (const bool keeps_bayer : {true, false}) {
    tb::SpiMemory memory(
        *tb::find_spi_part("M95020"),
        image_of(std::string("sensors: [{like: ar0130, id: 0x2406, reversal_moves_bayer: ") +
                 (keeps_bayer ? "0" : "3") + "}]"));
    tb::Ar0132 sensor(
        tiled_scene(kWidth, kHeight),
        {.part = SensorPart::kAr0130, .id = 0x2406, .reversal_keeps_bayer = keeps_bayer});
    const auto bare = tb::make_model_chip({.sensor = &sensor, .auto_config = false});
    EXPECT_EQ(tb::Host(*bare).change_config(), Result::kNoDevice);

    const auto chip = tb::make_model_chip({.sensor = &sensor, .memory = &memory});
    tb::Host host(*chip);
    host.state();
    host.set_window(kWidth, kHeight);
    for (int read_mode = 0; read_mode < 4; ++read_mode) {
      host.set(var::kCamSensorControlReadMode, read_mode);
      ASSERT_EQ(host.change_config(), Result::kOk);
      for (int frame = 0; frame < 6; ++frame) host.capture();
      expect_red_tile(host.capture(), read_mode);
    }
  }
}

TEST(Sensors, TheBuiltInSequencesSetWhatTheModulesDo) {
  tb::Ar0132 sensor(tiled_scene(kWidth, kHeight));
  const auto chip = tb::make_model_chip({.sensor = &sensor, .auto_config = false});
  tb::Host host(*chip);
  const auto invoke = [&](uint8_t index) {
    ASSERT_EQ(host.command(Command::kInvokeSequence, std::vector<uint8_t>{0, index}), Result::kOk);
  };
  for (uint8_t index = 0; index < 8; ++index) {
    invoke(index);
    const tb::SensorTiming timing = sensor.timing();
    EXPECT_EQ(timing.height, index % 4 == 0 ? 720 : 960);
    EXPECT_NEAR(timing.pixel_clock_hz / timing.line_length / timing.frame_length,
                index % 4 == 0 ? 30 : 22.5, 0.02);
    EXPECT_EQ(sensor.read(0x3082) & 1, index >= 4);
    EXPECT_EQ(host.get(var::kCamOutputWidth), index % 4 == 2 ? 640 : 1280);
  }
  for (const auto& [index, bits] : {std::pair(11, 0x8000), {12, 0x4000}, {13, 0xC000}, {10, 0}}) {
    invoke(index);
    EXPECT_EQ(sensor.read(0x3040), bits);
  }
  host.set_window(128, 32);
  invoke(8);
  EXPECT_FALSE(sensor.streaming());
  EXPECT_EQ(tb::decode_planes(host.capture().words).y(24, 16), 210);
  invoke(9);
  EXPECT_TRUE(sensor.streaming());
}

TEST(Sensors, CalibrationMovesTheWindowWithinTheArray) {
  ModelCamera camera(tiled_scene(1280, 16));
  camera.host.set(var::kCamFovCalibXOffset, 100);
  camera.host.set(var::kCamFovCalibYOffset, -7);
  camera.start();
  EXPECT_EQ(camera.sensor.read(0x3004), 8);
  EXPECT_EQ(camera.sensor.read(0x3002), camera.host.get(var::kCamSensorCfgYAddrStart) - 8);
}

TEST(Sensors, TheTemperatureMonitorKeepsTheExtremesUntilItIsRestarted) {
  ModelCamera camera(tiled_scene(16, 16));
  const auto readings_at = [&](double celsius) {
    camera.sensor.set_celsius(celsius);
    camera.chip->wait(34 * tb::kSecond / 60);
    return std::array<int, 3>{camera.host.get(var::kCamTempCur), camera.host.get(var::kCamTempMin),
                              camera.host.get(var::kCamTempMax)};
  };
  const auto near = [](int celsius) {
    return testing::AllOf(testing::Ge(celsius - 2), testing::Le(celsius + 2));
  };
  const auto restart = [&](uint16_t enabled) {
    camera.host.set(var::kCamTempmonCtl, enabled);
    camera.start();
  };
  restart(0);
  EXPECT_THAT(readings_at(60), testing::Each(0));
  restart(1);
  readings_at(85);
  readings_at(-10);
  EXPECT_THAT(readings_at(30), testing::ElementsAre(near(30), near(-10), near(85)));
  restart(0);
  restart(1);
  EXPECT_THAT(readings_at(50), testing::Each(near(50)));
}

}  // namespace
}  // namespace ifp::test
