#include "tb/devices/ycbcr.h"
#include "tests/system/board.h"

namespace ifp::test {
namespace {

constexpr uint64_t kPixelClock = 13'468;

// With an exposure of 3 ms, so that the time from a pulse to its frame is known.
void await_pulses(Board& board, uint8_t type, uint8_t continuous) {
  board.host.state();
  board.chip->write(var::kCamModeSelect.address, Bytes{3, type, continuous});
  board.host.set(var::kCamAetAemode, 0x20);
  board.host.set(var::kCamAetExposureTimeMs, 3 * 128);
  board.stream();
}

ON_BOTH_ENGINES(FrameSync);

TEST_P(FrameSync, SingleShotGivesOneFrameForEachPulse) {
  Board board(GetParam());
  await_pulses(board, 0, 0);
  EXPECT_EQ(board.frames_in(10 * kMillisecond), 0);
  for (int shot = 0; shot < 2; ++shot) {
    const uint64_t pulse = board.chip->picoseconds() + kMicrosecond;
    board.chip->set_frame_sync({.first = pulse});
    EXPECT_EQ(board.frames_in(14 * kMillisecond), 1);
    // The exposure and 8 lines, and on the RTL the pipeline's 12.
    EXPECT_THAT((board.chip->frame_start() - pulse) / kMicrosecond,
                testing::AllOf(testing::Ge(3177), testing::Le(3700)));
  }
}

TEST_P(FrameSync, ContinuousRunsOnFromOnePulseUntilItIsArmedAgain) {
  Board board(GetParam());
  await_pulses(board, 0, 1);
  EXPECT_EQ(board.frames_in(10 * kMillisecond), 0);
  board.chip->set_frame_sync({.first = board.chip->picoseconds() + kMicrosecond});
  EXPECT_EQ(board.frames_in(5 * kMillisecond + 2 * kQuickFrame), 3);
  ASSERT_EQ(board.host.change_config(), Result::kOk);
  EXPECT_EQ(board.frames_in(2 * kQuickFrame), 0);
}

TEST_P(FrameSync, ASlaveFollowsThePulsesWhateverTheTriggerMode) {
  Board board(GetParam());
  await_pulses(board, 3, 1);
  board.chip->set_frame_sync(
      {.first = board.chip->picoseconds() + kMicrosecond, .period = 10 * kMillisecond});
  board.chip->next_frame();
  const uint64_t first = board.chip->frame_start();
  board.chip->next_frame();
  EXPECT_NEAR(board.chip->frame_start() - first, 10 * kMillisecond, kMicrosecond);
}

TEST(FrameSyncRtl, TheTriggerFollowsThePinWithNoClockBetween) {
  Board board(Engine::kRtl);
  await_pulses(board, 0, 0);
  board.chip->set_frame_sync({.first = board.chip->picoseconds() + 1});
  board.chip->wait(1);
  EXPECT_TRUE(board.chip->outputs().trigger);
}

TEST(FrameSyncRtl, TwoCamerasThatRunOnFromOnePulseStayWithinFiveClocks) {
  Board first(Engine::kRtl, {}, {.seed = 21}), second(Engine::kRtl, {}, {.seed = 22});
  for (Board* board : {&first, &second}) {
    await_pulses(*board, 0, 1);
    board->chip->set_frame_sync({.first = 30 * kMillisecond});
  }
  for (int frame = 0; frame < 2; ++frame) {
    for (Board* board : {&first, &second}) board->chip->next_frame();
    EXPECT_NEAR(first.chip->frame_start(), second.chip->frame_start(), 5 * kPixelClock);
  }
}

// Each has clocks of its own phase. The host copies the master's proposal, and both apply it.
TEST(FrameSyncRtl, TwoCamerasStartWithinFiveClocksAndTheSlaveFollowsTheMastersExposure) {
  Board master(Engine::kRtl, {}, {.seed = 11}), slave(Engine::kRtl, {}, {.seed = 12});
  constexpr tb::PulseTrain kPulses = {.first = 30 * kMillisecond, .period = 16 * kMillisecond};
  for (Board* board : {&master, &slave}) {
    const uint8_t mode = board == &master ? 1 : 3;
    board->host.state();
    board->chip->write(var::kCamModeSelect.address, Bytes{3, 3});
    board->host.set(var::kCamAetAemode, mode << 4);
    board->host.set(var::kCamAwbMode, mode);
    board->stream();
    board->chip->set_frame_sync(kPulses);
  }
  master.sensor.set_light(0.4);
  slave.sensor.set_light(0.8);

  int64_t worst = 0;
  std::array<tb::CapturedFrame, 2> first, frames;
  for (int frame = 0; frame < 6; ++frame) {
    frames = {master.host.capture(), slave.host.capture()};
    if (frame == 0) first = frames;
    worst = std::max(worst, std::abs(static_cast<int64_t>(master.chip->frame_start() -
                                                          slave.chip->frame_start())));
    EXPECT_EQ(frames[0].exposure_ms, frames[1].exposure_ms) << "frame " << frame;
    EXPECT_EQ(frames[0].gain, frames[1].gain) << "frame " << frame;
    EXPECT_EQ(frames[0].color_temperature, frames[1].color_temperature) << "frame " << frame;

    slave.chip->write(var::kIfpExposureRows.address,
                      master.chip->read(var::kIfpExposureRows.address, 8));
    slave.chip->write(var::kIfpAwbGains.address, master.chip->read(var::kIfpAwbGains.address, 4));
    slave.host.set(var::kCamAwbColorTemperature, master.host.get(var::kCamAwbColorTemperature));
    for (Board* board : {&master, &slave}) board->host.set(var::kCamSensorControlRequest, 3);
  }
  std::printf("largest skew of FV_OUT: %.1f clocks\n", 1.0 * worst / kPixelClock);
  EXPECT_LE(worst, 5 * kPixelClock);
  EXPECT_GT(frames[0].exposure_ms * frames[0].gain, 4 * first[0].exposure_ms * first[0].gain);
  EXPECT_GT(tb::mean_luma(frames[1].words), tb::mean_luma(frames[0].words) + 15);
}

}  // namespace
}  // namespace ifp::test
