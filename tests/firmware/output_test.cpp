#include <gmock/gmock.h>

#include "model/firmware/raster_lock.h"
#include "tb/devices/video_decoder.h"
#include "tests/firmware/model_camera.h"
#include "tests/support/random.h"
#include "tests/support/scenes.h"
#include "tests/support/seed.h"

namespace ifp::test {
namespace {

using firmware::StreamMode;

TEST(Output, WhatThePortCannotSendIsRefusedAndTheStreamGoesOn) {
  struct Write {
    uint16_t address, bytes, value;
  };
  const auto set = []<typename T>(Variable<T, 1> variable, uint16_t value) {
    return Write{variable.address, sizeof(T), value};
  };
  const Write smpte = set(var::kIfpOutputSync, k720p60Framing);
  const Write ntsc = set(var::kCamFrameScanControl, 0);
  // The last write of each is the one to blame.
  const std::pair<std::vector<Write>, Result> kCases[] = {
      {{set(var::kIfpOutputFormat, 6)}, Result::kInvalid},
      {{set(var::kIfpOutputBus, 12)}, Result::kInvalid},
      {{set(var::kIfpOutputBus, 200)}, Result::kInvalid},
      {{set(var::kIfpOutputFormat, 2), set(var::kIfpOutputBus, 10)}, Result::kInvalid},
      {{set(var::kIfpOutputSync, 6)}, Result::kInvalid},
      {{set(var::kIfpOutputFormat, 1), set(var::kIfpOutputSync, 1)}, Result::kInvalid},
      {{set(var::kCamModeSelect, 1), smpte}, Result::kInvalid},
      {{set(var::kCamFrameScanControl, 4)}, Result::kInvalid},
      {{set(var::kIfpEmbeddedRows, 2)}, Result::kInvalid},
      {{smpte, set(var::kIfpOutputBus, 8)}, Result::kInvalid},
      {{smpte, set(var::kCamModeSelect, 3)}, Result::kInvalid},
      {{smpte, set(var::kCamPortParallelControl, 0)}, Result::kInvalid},
      {{set(var::kIfpOutputBus, 8)}, Result::kOutOfRange},
      {{ntsc, set(var::kCamOutputWidth, 722)}, Result::kOutOfRange},
      {{smpte, set(var::kCamOutputHeight, 8), set(var::kCamCropWindowHeight, 16)},
       Result::kOutOfRange},
      {{smpte, set(var::kCamSensorCfgYAddrStart, 8), set(var::kCamSensorCfgYAddrEnd, 967)},
       Result::kOutOfRange}};
  for (const auto& [writes, result] : kCases) {
    ModelCamera camera(tiled_scene(1280, 16));
    camera.start();
    for (const Write& write : writes) camera.host.write(write.address, write.bytes, write.value);
    EXPECT_EQ(camera.host.change_config(), result) << std::hex << writes.back().address;
    EXPECT_EQ(camera.host.get(var::kSysmgrCmdCompFailureId), writes.back().address);
    EXPECT_EQ(camera.host.capture().words.width, 1280);
  }
}

TEST(Output, Smpte296mNeedsItsClock) {
  const auto chip = tb::make_model_chip({.auto_config = false, .core_hz = 84'000'000});
  tb::Host host(*chip);
  host.set(var::kCamModeSelect, 2);
  host.set(var::kIfpOutputSync, k720p60Framing);
  EXPECT_EQ(host.change_config(), Result::kNotSupported);
}

TEST(Output, TheHostsPllChoosesTwoClocksOnlyWhereItHasThem) {
  for (const auto& [pixel_hz, bus_bits] : {std::pair(42'000'000, 8), std::pair(43'000'000, 16)}) {
    ModelCamera camera(tiled_scene(64, 16));
    camera.host.set(var::kCamSensorCfgPixclk, pixel_hz);
    camera.start();
    EXPECT_EQ(camera.host.get(var::kIfpBusBits), 16);
    camera.host.set(var::kCamSysctlPllDividerMN1Clk, 0x011C);
    camera.host.set(var::kCamSysctlPllDividerP1Clk, 0x0088);
    camera.start();
    EXPECT_EQ(camera.host.capture().words.format.bus_bits, bus_bits);
  }
}

TEST(Output, ZoomStopsWhereThePortCouldNoLongerKeepUp) {
  tb::Ar0132 sensor(tiled_scene(64, 48));
  int rows = 0;
  const auto observe = [&](std::string_view stage, const Picture& output) {
    if (stage == "crop") rows = std::get<ColorImage>(output).height;
  };
  const auto chip = tb::make_model_chip({&sensor, 0x10, false, observe});
  tb::Host host(*chip);
  host.set_window(1280, 64);
  host.set(var::kCamOutputWidth, 900);
  host.set(var::kCamOutputHeight, 50);
  host.set(var::kIfpOutputBus, 8);
  host.set(var::kIfpZoom, 512);
  ASSERT_EQ(host.change_config(), Result::kOk);
  host.capture();
  EXPECT_EQ(rows, 57) << "50 lines of 1864 clocks take 56.5 of 1650";
}

// The sensor is a phase that each frame's length advances.
struct SteeredSensor {
  int delay = 0;    // frames before it applies a length
  int stretch = 0;  // lines that each write adds
  double clock_error = 0;
};

// The number of the last of a hundred frames to be out of lock.
int frames_to_lock(int framing, const SteeredSensor& sensor, Random& random) {
  const Raster& raster = raster_of(framing);
  StreamMode mode = {.width = 1280, .height = 720, .pixel_hz = 74'250'000};
  mode.port.framing = framing;
  mode.port.external_clock = raster.fields == 2;
  mode.port.bus_bits = 20 / raster.fields;
  mode.port.height = raster.height;
  mode.crop = {0, 0, 1280, 720};
  EXPECT_TRUE(firmware::fit_raster_timing({27'000'000, 74'250'000, 1280}, mode));

  const double line = 1.0 * mode.line_length * raster.hz / mode.pixel_hz * (1 + sensor.clock_error);
  double phase = random.uniform(0, raster.field_clocks());
  firmware::RasterLock lock;
  int written = mode.frame_length, pending = written, last_unlocked = 0;
  for (int frame = 1; frame <= 100; ++frame) {
    const int length = lock.steer(mode, std::llround(phase) % raster.field_clocks());
    EXPECT_GE(length, 720 + 26);
    if (!lock.locked()) last_unlocked = frame;
    const int lines = length + (std::exchange(written, length) != length) * sensor.stretch;
    phase += line * (sensor.delay == 0 ? lines : std::exchange(pending, lines));
  }
  return last_unlocked;
}

TEST(RasterLock, LocksFromAnyPhaseWhicheverFrameTheSensorAppliesALengthTo) {
  Random random(test_seed());
  for (int round = 0; round < 400; ++round) {
    const SteeredSensor sensor = {.delay = round % 2,
                                  .clock_error = random.uniform(-200, 200) * 1e-6};
    const int framing = random.uniform(k720p60Framing, k625Framing);
    ASSERT_LE(frames_to_lock(framing, sensor, random), 1 + sensor.delay) << "round " << round;
  }
}

TEST(RasterLock, LearnsWhatAWriteAddsAndThenLeavesAnExactSensorAlone) {
  Random random(test_seed());
  for (int round = 0; round < 400; ++round) {
    const SteeredSensor sensor = {.delay = round % 2, .stretch = random.edgy(2, 700)};
    const int framing = random.uniform(k720p60Framing, k720p25Framing);
    ASSERT_LE(frames_to_lock(framing, sensor, random), 12) << "round " << round;
  }
}

}  // namespace
}  // namespace ifp::test
