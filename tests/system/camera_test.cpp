#include <gmock/gmock.h>

#include "tb/devices/ycbcr.h"

#include "tests/support/random.h"
#include "tests/support/scenes.h"
#include "tests/system/rig.h"

namespace ifp::test {
namespace {

TEST(Camera, StartsWithNoHostAndStreams720pAt60FramesASecond) {
  Rig rig(tiled_scene(1280, 720), {.auto_config = true});
  const tb::VideoFrame first = rig.chip->next_frame();
  const uint64_t start = rig.chip->picoseconds();
  rig.chip->next_frame();
  EXPECT_NEAR((rig.chip->picoseconds() - start) * 1e-9, 1000.0 / 60, 0.001);
  EXPECT_NEAR(tb::mean_luma(rig.chip->next_frame()), 120, 30);
  EXPECT_EQ(first.width, 1280);
  EXPECT_EQ(first.height, 720);
  EXPECT_EQ(rig.scoreboard.compared().size(), 18);
  EXPECT_EQ(rig.chip->sensor_pins()->timing_violations(), 0)
      << rig.chip->sensor_pins()->first_timing_violation();
}

TEST(Camera, KeepsUpWithTheLargestFrameAndTheLeastBlanking) {
  Rig rig(tiled_scene(1280, 960));
  rig.host.state();
  rig.host.set_window(1280, 960);
  rig.host.set(var::kCamSensorCfgLineLengthPck, 1280 + 110);
  rig.host.set(var::kCamSensorCfgFrameLengthLines, 960 + 26);
  ASSERT_EQ(rig.host.change_config(), Result::kOk);
  for (int frame = 0; frame < 3; ++frame) rig.host.capture();
  EXPECT_EQ(rig.host.get(var::kIfpFramesLost), 0);
  EXPECT_EQ(rig.pixels_checked(), 3 * 1280 * 960);
}

TEST(Camera, TakesEveryBayerOrderAndAnySizeWithoutAReset) {
  Random random(test_seed());
  Rig rig(random.bayer(12, 96, 64));
  int64_t pixels = 0;
  for (uint8_t order = 0; order < 4; ++order) {
    const int width = order == 0 ? 16 : 2 * random.uniform(8, 48);
    const int height = order == 0 ? 16 : 2 * random.uniform(8, 32);
    set_quick_window(rig.host, width, height);
    rig.host.set(var::kIfpBayerOrder, order);
    rig.host.set(var::kCamSensorControlOperationMode, order / 2 * 2);
    rig.host.set(var::kCamSensorCfgPixclk, order % 2 == 0 ? 74'250'000 : 60'000'000);
    ASSERT_EQ(rig.host.change_config(), Result::kOk);
    for (int frame = 0; frame < 2; ++frame) {
      const tb::VideoFrame words = rig.host.capture().words;
      ASSERT_EQ(std::pair(words.width, words.height), std::pair(width, height));
      pixels += width * height;
    }
  }
  EXPECT_GE(rig.pixels_checked(), pixels);
  EXPECT_EQ(rig.host.get(var::kIfpFramesLost), 0);
}

TEST(Camera, FindsTheSensorAtItsOtherAddress) {
  Rig rig(tiled_scene(32, 32), {.sensor_address = 0x18, .auto_config = false});
  rig.start(32, 32);
  EXPECT_EQ(rig.host.get(var::kIfpSensorAddress), 0x30);
  EXPECT_EQ(rig.host.capture().words.width, 32);
}

TEST(Camera, WithNoSensorItStaysIdleAndSaysSo) {
  Rig rig(std::nullopt, {.auto_config = true});
  EXPECT_EQ(rig.host.state(), State::kIdle);
  EXPECT_EQ(rig.host.change_config(), Result::kNoDevice);
}

TEST(Camera, ComesBackFromAResetInMidFrame) {
  Rig rig(tiled_scene(64, 48));
  rig.start(64, 48);
  const tb::CapturedFrame first = rig.host.capture();
  rig.chip->next_frame();
  rig.chip->wait(7'300'000'000);
  rig.chip->reset();
  EXPECT_EQ(rig.host.state(), State::kIdle);
  rig.start(64, 48);
  EXPECT_TRUE(rig.host.capture() == first);
}

TEST(Camera, ASensorThatDiesInMidFrameDoesNotHangTheChip) {
  int pixels = 0;
  const auto freeze = [&](tb::SensorPins& pins) {
    pixels += pins.lv;
    if (pixels > 64 * 48 + 100) pins = {.fv = true};
  };
  Rig rig(tiled_scene(64, 48), {.auto_config = false}, {.tamper = freeze});
  rig.start(64, 48);
  rig.host.capture();
  rig.chip->wait(8'000'000'000);
  rig.host.set(var::kCamModeSelect, 2);
  rig.start(32, 16);
  EXPECT_EQ(rig.host.capture().words.width, 32);
}

TEST(Camera, TheScoreboardCatchesOneWrongBitOnThePins) {
  int pixels = 0;
  const auto flip_one_bit = [&](tb::SensorPins& pins) {
    if (pins.lv && pixels++ == 32 * 32 + 7 * 32 + 5) pins.data ^= 1;
  };
  Rig rig(tiled_scene(32, 32), {.auto_config = false}, {.tamper = flip_one_bit});
  rig.expects_mismatches = true;
  rig.start(32, 32);
  for (int frame = 0; frame < 2; ++frame) rig.host.capture();
  EXPECT_THAT(rig.scoreboard.first_failure(),
              testing::MatchesRegex(
                  "seed [0-9]+, stage capture, frame 1, x 5, y 7: expected [0-9]+, actual [0-9]+"));
}

}  // namespace
}  // namespace ifp::test
