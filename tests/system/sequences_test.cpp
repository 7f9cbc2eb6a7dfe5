// Sequences, and the pins and events that start them.

#include "tests/system/board.h"

namespace ifp::test {
namespace {

using enum Command;
using enum Result;

ON_BOTH_ENGINES(Sequences);

Fittings with_image(const std::string& yaml) {
  return {.memory = "M25P05A", .image = image_of(yaml)};
}

TEST_P(Sequences, RunEveryKindOfStepInOrder) {
  Board board(GetParam(), with_image(R"(
sequences:
  20:
    - IFP_USER_DATA_0: 0xF0
    - update: {address: 0xF1C0, mask: [0x3C], value: [0x0C]}
    - sensor: {0x3804: 0x1234}
    - sensor_update: {register: 0x3804, mask: 0x00F0, value: 0x00A0}
    - CAM_AET_FLICKER_FREQ_HZ: 50
    - command: refresh
    - delay: 3
    - invoke: 21
  21: {IFP_USER_DATA_1: 7}
)"));
  EXPECT_EQ(board.host.state(), State::kIdle);
  EXPECT_EQ(board.command(kInvokeSequence, {0, 20}), kOk);
  EXPECT_EQ(board.host.read(var::kIfpUserData.address, 2), 0xCC07);
  EXPECT_EQ(board.sensor.read(0x3804), 0x12A4);
  EXPECT_EQ(board.host.get(var::kIfpFlickerHz), 50);

  const uint64_t start = board.chip->picoseconds();
  EXPECT_EQ(board.command(kInvokeSequence, {0, 20}), kOk);
  EXPECT_GT(board.chip->picoseconds() - start, 3 * kMillisecond);
  EXPECT_EQ(board.command(kInvokeSequence, {0, 14}), kNoEntry);
}

TEST_P(Sequences, StopAtAFailureUnlessToldToGoOnAndCannotRunAway) {
  Board board(GetParam(), with_image(R"(
sequences:
  20: [{command: {code: 0x8100, parameters: [0x99]}}, {IFP_USER_DATA_0: 1}]
  21: {invoke: 21}
  22: {command: {code: 0x8507}}
  23: {command: {code: 0x8D00}}
)"));
  board.host.state();
  EXPECT_EQ(board.command(kInvokeSequence, {0, 20}), kInvalid);
  EXPECT_EQ(board.host.get(var::kIfpUserData), 0);
  EXPECT_EQ(board.command(kConfigSequences, {1, 0, 0, 0}), kOk);
  EXPECT_EQ(board.command(kInvokeSequence, {0, 20}), kInvalid);
  EXPECT_EQ(board.host.get(var::kIfpUserData), 1);
  EXPECT_EQ(board.command(kInvokeSequence, {0, 21}), kNoMemory);
  EXPECT_EQ(board.command(kInvokeSequence, {0, 22}), kDenied);
  EXPECT_EQ(board.command(kInvokeSequence, {0, 23}), kDenied);
}

TEST_P(Sequences, WaitForEventEndsWithTheEventItsTimeOutOrStandby) {
  Board board(GetParam());
  board.host.state();
  EXPECT_EQ(board.command(kWaitForEvent, {0, 10}), kInvalid);
  EXPECT_EQ(board.command(kConfigSequences, {0, 0, 0, 20}), kOk);
  const uint64_t start = board.chip->picoseconds();
  EXPECT_EQ(board.command(kWaitForEvent, {0, 1}), kTryAgain);
  EXPECT_NEAR(board.chip->picoseconds() - start, 20 * kMillisecond, kMillisecond);

  board.stream();
  for (int frame = 1; frame <= 2; ++frame) {
    EXPECT_EQ(board.command(kWaitForEvent, {0, 1}), kOk);
    EXPECT_EQ(board.host.get(var::kMonFrameCount), frame);
  }
  board.host.write(0xFC00, 2, static_cast<int>(SystemEvent::kNight));
  board.ring(kWaitForEvent);
  board.chip->set_standby(true);
  EXPECT_EQ(board.host.wait_for_doorbell(), kInterrupted);
}

TEST_P(Sequences, EventsStartThem) {
  Board board(GetParam(), with_image(R"(
sequences: {20: {IFP_USER_DATA_0: 1}, 21: {IFP_USER_DATA_1: 2}}
events: {stream_start: 20}
)"));
  board.host.state();
  EXPECT_EQ(board.command(kGetEventAssociation, {0, 4}), kOk);
  EXPECT_EQ(board.host.response(4), (Bytes{0, 4, 0, 20}));
  EXPECT_EQ(board.command(kGetEventAssociation, {0, 1}), kNoEntry);
  EXPECT_EQ(board.command(kSetEventAssociation, {0, 0, 0, 21}), kInvalid);
  EXPECT_EQ(board.command(kSetEventAssociation, {0, 1, 0, 21}), kOk);
  EXPECT_EQ(board.command(kSetEventAssociation, {0, 5, 0, 99}), kOk);
  const auto marks = [&] { return board.host.read(var::kIfpUserData.address, 2); };

  board.stream();
  board.chip->wait(kMillisecond);
  EXPECT_EQ(marks(), 0x0100);
  board.host.capture();
  board.chip->wait(kMillisecond);
  EXPECT_EQ(marks(), 0x0102);

  EXPECT_EQ(board.command(kSetEventAssociation, {0, 1, 0xFF, 0xFF}), kOk);
  board.host.set(var::kIfpUserData, 0, 1);
  board.host.capture();
  board.host.set_state(State::kEnterSuspend);
  board.chip->wait(kMillisecond);
  EXPECT_EQ(marks(), 0x0100);
  EXPECT_EQ(board.host.get(var::kIfpSequenceResult), static_cast<int>(kNoEntry));
}

TEST(SequencesRtl, ALostFrameStartsOne) {
  bool cuts = false;
  Board board(Engine::kRtl,
              with_image("{sequences: {20: {IFP_USER_DATA_0: 1}}, events: {frame_lost: 20}}"),
              {.tamper = [&, pixels = 0](tb::SensorPins& pins) mutable {
                if (cuts && pins.lv && ++pixels == 100) pins.lv = false;
              }});
  set_slow_window(board.host, 32, 32);
  ASSERT_EQ(board.host.change_config(), kOk);
  board.host.capture();
  EXPECT_EQ(board.host.get(var::kIfpUserData), 0);
  cuts = true;
  board.chip->wait(kQuickFrame + kMillisecond);
  EXPECT_EQ(board.host.get(var::kIfpUserData), 1);
}

TEST_P(Sequences, PinsStartThemOnceTheyHaveStoppedBouncing) {
  Board board(GetParam(), with_image(R"(
sequences: {20: {IFP_USER_DATA_0: 1}, 21: {IFP_USER_DATA_0: 2}, 22: {IFP_USER_DATA_1: 3}}
pins: [{gpio2: 1, gpio3: 0, sequence: 20}, {gpio5: 0, sequence: 22}]
)"));
  board.host.state();
  const auto marks_after = [&](uint8_t levels, uint64_t time) {
    board.chip->set_gpio(levels);
    board.chip->wait(time);
    return board.host.read(var::kIfpUserData.address, 2);
  };
  EXPECT_EQ(marks_after(0x0C, 4 * kMillisecond), 0x0003) << "a level that holds from the start";
  EXPECT_EQ(marks_after(0x04, kMillisecond), 0x0003);
  EXPECT_EQ(marks_after(0x00, 4 * kMillisecond), 0x0003);
  EXPECT_EQ(marks_after(0x04, 4 * kMillisecond), 0x0103);

  EXPECT_EQ(board.command(kSetGpiAssociation, {0, 0, 0, 0x0C, 0, 0, 0, 4, 0, 20}), kAlready);
  EXPECT_EQ(board.command(kSetGpiAssociation, {0, 0, 0, 0x0C, 0, 0, 0, 4, 0, 21}), kExists);
  EXPECT_EQ(board.command(kSetGpiAssociation, {0, 0, 0, 2, 0, 0, 0, 2, 0, 21}), kOk);
  EXPECT_EQ(board.command(kGetGpiAssociation, {0, 0, 0, 2, 0, 0, 0, 2, 0, 0}), kOk);
  EXPECT_EQ(board.host.read(0xFC08, 2), 21);
  EXPECT_EQ(marks_after(0x06, 4 * kMillisecond), 0x0203);
  EXPECT_EQ(board.command(kSetGpiAssociation, {0, 0, 0, 2, 0, 0, 0, 2, 0xFF, 0xFF}), kOk);
  EXPECT_EQ(board.command(kGetGpiAssociation, {0, 0, 0, 2, 0, 0, 0, 2}), kNoEntry);

  for (uint8_t levels = 0; levels < 7; ++levels) {
    EXPECT_EQ(board.command(kSetGpiAssociation,
                            {0, 0, 0, 0x3E, 0, 0, 0, static_cast<uint8_t>(8 * levels), 0, 20}),
              levels < 6 ? kOk : kNoSpace);
  }
}

TEST_P(Sequences, APulseCountsWhileAnotherPinChattersAndAnotherSequenceRuns) {
  Board board(GetParam(), with_image(R"(
sequences: {20: {delay: 12}, 21: {IFP_USER_DATA_0: 1}}
pins: [{gpio1: 0, sequence: 20}, {gpio2: 1, sequence: 21}]
)"));
  board.host.state();
  for (int ms = 0; ms < 17; ++ms) {
    board.chip->set_gpio((ms >= 4 && ms < 8) << 2 | ms % 2 << 3);
    board.chip->wait(kMillisecond);
  }
  EXPECT_EQ(board.host.get(var::kIfpUserData), 1);
}

TEST_P(Sequences, StandbyFromTheStartDoesNotCutTheSettingsShort) {
  Board board(GetParam(), with_image("settings: [{delay: 3}, {IFP_USER_DATA_0: 7}]"));
  board.chip->set_standby(true);
  board.chip->wait(8 * kMillisecond);
  EXPECT_EQ(board.host.state(), State::kHardStandby);
  EXPECT_EQ(board.host.get(var::kIfpUserData), 7);
}

ON_BOTH_ENGINES(Gpio);

TEST_P(Gpio, APinDrivesOnlyAsAnEnabledOutput) {
  Board board(GetParam());
  board.chip->set_gpio(0x12);
  board.host.state();
  EXPECT_EQ(board.command(kSetGpioState, {0, 0, 0, 0x24, 1}), kOk);
  EXPECT_EQ(board.command(kSetGpioProperty, {0, 0, 0, 0x3C, 2, 1}), kOk);
  EXPECT_EQ(board.chip->outputs().gpio_driven, 0);
  EXPECT_EQ(board.command(kSetGpioProperty, {0, 0, 0, 0x16, 1, 0}), kOk);
  EXPECT_EQ(board.chip->outputs().gpio_driven, 0x14);
  EXPECT_EQ(board.chip->outputs().gpio, 0x24);
  EXPECT_EQ(board.command(kGetGpioState, {0, 0, 0, 0x3E}), kOk);
  EXPECT_EQ(board.host.read(0xFC00, 4), 0x06);

  EXPECT_EQ(board.command(kSetGpioProperty, {0, 0, 0, 8, 0, 5}), kOk);
  EXPECT_EQ(board.command(kGetGpioProperty, {0, 0, 0, 8, 0}), kOk);
  EXPECT_EQ(board.host.response(1), Bytes{5});
  for (const Bytes& bad : {Bytes{0, 0, 0, 1, 1, 0}, Bytes{0, 0, 0, 0x40, 1, 0},
                           Bytes{0, 0, 0, 2, 3, 0}, Bytes{0, 0, 0, 2, 2, 2}})
    EXPECT_EQ(board.command(kSetGpioProperty, bad), kInvalid);
  EXPECT_EQ(board.command(kGetGpioProperty, {0, 0, 0, 6, 1}), kInvalid);
}

}  // namespace
}  // namespace ifp::test
