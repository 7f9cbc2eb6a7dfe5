#include "tests/system/board.h"

namespace ifp::test {
namespace {

using enum Result;

constexpr tb::OutputPins kInReset = {};
constexpr tb::OutputPins kStandingBy = {.sensor_awake = true};
constexpr tb::OutputPins kRunning = {.sensor_awake = true, .sensor_clocked = true};

ON_BOTH_ENGINES(States);

TEST_P(States, SuspendAndSoftStandbyStopTheVideoAndKeepTheSettings) {
  Board board(GetParam());
  board.stream();
  board.host.capture();
  // Not applied: the stream must come back as it was.
  board.host.set(var::kCamSensorCfgXAddrEnd, 0);

  ASSERT_EQ(board.host.set_state(State::kEnterSuspend), kOk);
  EXPECT_EQ(board.host.state(), State::kSuspended);
  EXPECT_EQ(board.frames_in(2 * kQuickFrame), 0);
  EXPECT_EQ(board.chip->outputs(), kRunning);
  ASSERT_EQ(board.host.set_state(State::kEnterStreaming), kOk);
  EXPECT_EQ(board.host.capture().words.width, 32);

  ASSERT_EQ(board.host.set_state(State::kEnterStandby), kOk);
  EXPECT_EQ(board.host.state(), State::kSoftStandby);
  EXPECT_EQ(board.frames_in(2 * kQuickFrame), 0);
  EXPECT_EQ(board.chip->outputs(), kStandingBy);
  EXPECT_EQ(board.host.change_config(), kOutOfRange);
  EXPECT_EQ(board.host.state(), State::kSoftStandby);
  EXPECT_EQ(board.chip->outputs(), kStandingBy);
  ASSERT_EQ(board.host.set_state(State::kLeaveStandby), kOk);
  EXPECT_EQ(board.host.state(), State::kStreaming);
  EXPECT_EQ(board.host.capture().words.width, 32);
  EXPECT_EQ(board.host.get(var::kIfpFramesLost), 0);
}

TEST_P(States, TheStandbyPinLetsTheFrameFinishAndIsObeyedWithinAFrameAnd26Lines) {
  Board board(GetParam());
  set_quick_window(board.host, 16, 336);
  ASSERT_EQ(board.host.change_config(), kOk);
  board.chip->next_frame();
  board.chip->wait(kMillisecond);

  board.chip->set_standby(true);
  EXPECT_EQ(board.frames_in(kQuickFrame * (362 + 26) / 362), 1);
  EXPECT_EQ(board.chip->outputs(), kStandingBy);
  EXPECT_EQ(board.host.state(), State::kHardStandby);
  EXPECT_EQ(board.host.change_config(), kDenied);
  EXPECT_EQ(board.frames_in(2 * kQuickFrame), 0);

  board.chip->set_standby(false);
  EXPECT_EQ(board.chip->next_frame().height, 336);
  EXPECT_EQ(board.host.state(), State::kStreaming);
  EXPECT_EQ(board.host.get(var::kIfpFramesLost), 0);
}

TEST_P(States, AStandbyPulseOfAFrameAnd40LinesIsEnough) {
  Board board(GetParam());
  set_quick_window(board.host, 16, 336);
  ASSERT_EQ(board.host.change_config(), kOk);
  board.chip->next_frame();
  board.chip->wait(kMillisecond);

  board.chip->set_standby(true);
  board.chip->wait(kQuickFrame * (362 + 40) / 362);
  EXPECT_EQ(board.chip->outputs(), kStandingBy);
  board.chip->set_standby(false);
  EXPECT_EQ(board.chip->next_frame().height, 336);
  EXPECT_EQ(board.host.state(), State::kStreaming);
}

TEST_P(States, ASoftResetRestoresTheVariablesAndKeepsTheBootOptions) {
  Board board(GetParam(), {.memory = "M25P05A",
                           .image = image_of(std::string("{start: stream, settings: {") +
                                             kQuickSettings + "}}")});
  ASSERT_EQ(board.host.state(), State::kStreaming);
  board.host.set(var::kUvcHueControl, 100);
  board.chip->next_frame();

  board.host.write(0x0020, 2, 0x0020);
  board.host.write(0x098E, 2, 0x7C00);
  board.host.write(0x001A, 2, 0x0015);
  // The model's firmware takes no time to start.
  if (board.rtl != nullptr) EXPECT_EQ(board.host.read(0x0040, 2), kDoorbell);
  EXPECT_EQ(board.host.read(0x001A, 2), 0x0014);
  EXPECT_EQ(board.host.wait_for_doorbell(), kOk);
  EXPECT_EQ(board.host.read(0xFC00, 4), 0);
  EXPECT_EQ(board.host.read(0x098E, 2), 0);
  EXPECT_EQ(board.host.read(0x0020, 2), 0x0020);
  EXPECT_EQ(board.host.state(), State::kIdle);
  EXPECT_EQ(board.host.get(var::kUvcHueControl), 0);
  EXPECT_EQ(board.host.get(var::kCamOutputWidth), 1280);
  EXPECT_EQ(board.host.get(var::kIfpImageStatus), static_cast<int>(image::Status::kNotRead));
  EXPECT_EQ(board.chip->outputs(), kInReset);

  board.chip->reset();
  EXPECT_EQ(board.host.state(), State::kStreaming);
  EXPECT_EQ(board.host.capture().words.width, 32);
}

TEST_P(States, ASoftResetInMidFrameIsFollowedByGoodFrames) {
  Board board(GetParam());
  set_quick_window(board.host, 16, 336);
  ASSERT_EQ(board.host.change_config(), kOk);
  board.chip->wait(4 * kMillisecond);
  board.host.write(0x001A, 2, 0x0E05);
  board.stream();
  EXPECT_EQ(board.host.capture().words.height, 32);
  EXPECT_EQ(board.host.get(var::kIfpFramesLost), 0);
}

TEST_P(States, ARefusalNamesItsCauseAndDoesNotCostAFrame) {
  Board board(GetParam());
  board.stream();
  board.chip->next_frame();
  const uint64_t start = board.chip->frame_start();
  const auto status = [&] { return board.host.read(var::kSysmgrCmdStatus.address, 4); };

  board.host.set(var::kCamSensorCfgLineLengthPck, 100);
  EXPECT_EQ(board.host.change_config(), kOutOfRange);
  EXPECT_EQ(status(), 0x0E01C816);
  EXPECT_EQ(board.host.set_state(State::kStreaming), kInvalid);
  EXPECT_EQ(status(), 0x0C030000);
  board.host.set(var::kCamAwbMode, 7);
  EXPECT_EQ(board.host.refresh(), kInvalid);

  // Nor does a Change-Config that leaves the stream as it is.
  board.host.set(var::kCamAwbMode, 0);
  board.host.set(var::kCamSensorCfgLineLengthPck, 1650);
  board.host.set(var::kCamAetFlickerFreqHz, 50);
  EXPECT_EQ(board.host.change_config(), kOk);
  EXPECT_EQ(status(), 0);
  EXPECT_EQ(board.host.get(var::kIfpFlickerHz), 50);
  board.chip->next_frame();
  EXPECT_NEAR(board.chip->frame_start() - start, (board.chip->frames() - 1) * kQuickFrame,
              kMicrosecond);
}

TEST(StatesRtl, ThePinsRestAsTheDataSheetsTableSays) {
  Board board(Engine::kRtl);
  constexpr tb::OtherPins kQuiet = {.driven = true};
  board.host.state();
  EXPECT_EQ(board.chip->outputs(), kInReset) << "by default";
  EXPECT_EQ(board.rtl->other_outputs(), kQuiet);

  board.host.set(var::kCamModeSelect, 3);
  board.stream();
  board.command(Command::kSetGpioProperty, {0, 0, 0, 4, 1, 0});
  board.command(Command::kSetGpioProperty, {0, 0, 0, 4, 2, 1});
  tb::OutputPins in_use = {.gpio_driven = 4, .trigger_driven = true, .sensor_awake = true};
  ASSERT_EQ(board.host.set_state(State::kEnterStandby), kOk);
  board.chip->set_frame_sync({.first = 0, .width = tb::kSecond});
  board.chip->wait(10 * kMicrosecond);
  EXPECT_EQ(board.chip->outputs(), in_use) << "in standby";
  EXPECT_EQ(board.rtl->other_outputs(), kQuiet);

  board.chip->set_frame_sync({});
  ASSERT_EQ(board.host.set_state(State::kLeaveStandby), kOk);
  board.rtl->set_reset_bar(false);
  in_use = {.sensor_clocked = true};  // as last seen
  EXPECT_EQ(board.chip->outputs(), in_use) << "in reset, before any clock";
  board.chip->wait(10 * kMicrosecond);
  EXPECT_EQ(board.chip->outputs(), kInReset);
  EXPECT_EQ(board.rtl->other_outputs(), tb::OtherPins{});
}

}  // namespace
}  // namespace ifp::test
