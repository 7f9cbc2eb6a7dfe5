#include "tests/system/board.h"

namespace ifp::test {
namespace {

using enum Command;
using enum Result;

ON_BOTH_ENGINES(Commands);

TEST_P(Commands, StartUpLocksThemOutAndEndsWithinTenTriesOfFiveMilliseconds) {
  Board board(GetParam(), {.auto_config = true});
  EXPECT_EQ(board.host.wait_for_doorbell(), kOk);
  EXPECT_EQ(board.command(kGetState), kBusy);
  EXPECT_EQ(board.command(static_cast<Command>(0x8F7F)), kBusy);
  EXPECT_EQ(board.host.state(), State::kStreaming);
  EXPECT_LT(board.chip->picoseconds(), 45 * kMillisecond);
}

TEST_P(Commands, WithNothingToConfigureTheFirstOneSucceeds) {
  Board board(GetParam());
  EXPECT_EQ(board.command(kGetState), kOk);
  EXPECT_EQ(board.host.response(2), (Bytes{0x20, 0}));
  EXPECT_EQ(board.host.get(var::kIfpBootMode), 0);
}

TEST_P(Commands, UnknownOnesAreRefusedInEveryModule) {
  Board board(GetParam());
  for (const int code : {0x8001, 0x8103, 0x8206, 0x8406, 0x850B, 0x8605, 0x8703, 0x8903, 0x8C02,
                         0x8D09, 0x8E02, 0xFFFF})
    EXPECT_EQ(board.command(static_cast<Command>(code)), kNotSupported) << std::hex << code;
}

TEST_P(Commands, OneWithNoResponseLeavesThePoolAlone) {
  Board board(GetParam());
  board.host.state();
  const Bytes pool = {0x40, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
  EXPECT_EQ(board.command(kSetState, pool), kOk);
  for (const Command code :
       {kConfigurePower, kRefresh, kRefreshStatus, kFlashGetLock, kFlashStatus, kPatchStatus})
    EXPECT_EQ(board.command(code), kOk);
  EXPECT_EQ(board.host.response(pool.size()), pool);
  EXPECT_EQ(board.host.read(kCommandRegister, 2), 0);
}

TEST_P(Commands, ThoseWrittenWithoutWaitingAllRunInOrderWithTheirOwnParameters) {
  Board board(GetParam());
  set_quick_window(board.host, 32, 32);
  // The first takes 10 ms to wake the sensor. Get State's answer must not spoil the next request.
  for (const int state : {0x28, 0x40, 0x50}) {
    board.host.write(0xFC00, 1, state);
    board.ring(kSetState);
    board.ring(kGetState);
  }
  EXPECT_EQ(board.host.wait_for_doorbell(), kOk);
  EXPECT_EQ(board.host.response(1), Bytes{0x53});
  EXPECT_EQ(board.host.set_state(State::kLeaveStandby), kOk);
  EXPECT_EQ(board.host.state(), State::kSuspended);
  EXPECT_EQ(board.host.get(var::kIfpSensorId), 0x2400);
}

TEST_P(Commands, ALateResponseDoesNotSpoilParametersThatTheHostIsWriting) {
  Board board(GetParam());
  set_quick_window(board.host, 32, 32);
  board.host.write(0xFC00, 1, 0x28);
  board.ring(kSetState);
  board.ring(kGetState);
  board.host.write(0xFC00, 1, 0x40);
  EXPECT_EQ(board.host.wait_for_doorbell(), kOk);
  EXPECT_EQ(board.command(kSetState), kOk);
  EXPECT_EQ(board.host.state(), State::kSuspended);
}

TEST_P(Commands, AFloodEndsInEbusyAndHarmsNothing) {
  Board board(GetParam());
  set_quick_window(board.host, 32, 32);
  board.host.write(0xFC00, 1, 0x28);
  for (int n = 0; n < 20; ++n) board.ring(kSetState);
  EXPECT_EQ(board.host.wait_for_doorbell(), kBusy);
  EXPECT_EQ(board.host.state(), State::kStreaming);
  EXPECT_EQ(board.host.capture().words.width, 32);
}

TEST_P(Commands, PassThroughReadsAndWritesTheSensorAndSaysWhatWentWrong) {
  Board board(GetParam());
  board.host.state();
  EXPECT_EQ(board.command(kSensorLockStatus), kDenied);
  EXPECT_EQ(board.command(kSensorRead, {0x30, 0x00, 2}), kDenied);
  ASSERT_EQ(board.complete(kSensorGetLock, {}, kSensorLockStatus), kOk);

  EXPECT_EQ(board.complete(kSensorWrite, {0x38, 0x04, 4, 0x12, 0x34, 0x56, 0x78}, kSensorStatus),
            kOk);
  EXPECT_EQ(board.sensor.read(0x3806), 0x5678);
  EXPECT_EQ(board.complete(kSensorWriteField, {0x38, 0x04, 0x0F, 0xF0, 0xFA, 0xBF}, kSensorStatus),
            kOk);
  const auto time_of_read = [&] {
    const uint64_t start = board.chip->picoseconds();
    EXPECT_EQ(board.complete(kSensorRead, {0x38, 0x04, 4}, kSensorStatus), kOk);
    return board.chip->picoseconds() - start;
  };
  const uint64_t fast = time_of_read();
  EXPECT_EQ(board.command(kSensorBusConfig, {0, 0x01, 0x86, 0xA0}), kOk);
  EXPECT_GT(time_of_read(), fast + 400 * kMicrosecond) << "72 bits at under 100 kHz";
  EXPECT_EQ(board.host.response(4), (Bytes{0x1A, 0xB4, 0x56, 0x78}));

  EXPECT_EQ(board.command(kSensorRead, {0x30, 0x00, 0}), kInvalid);
  EXPECT_EQ(board.command(kSensorWrite, {0x30, 0x00, 22}), kTooBig);
  EXPECT_EQ(board.command(kSensorBusConfig, {0, 0, 0, 1}), kOutOfRange);
  EXPECT_EQ(board.command(kSensorSetDevice, {0x54}), kOk);
  EXPECT_EQ(board.complete(kSensorRead, {0x30, 0x00, 2}, kSensorStatus), kIoError);
  EXPECT_EQ(board.command(kDiscoverSensor), kOk);
  EXPECT_EQ(board.host.response(4), (Bytes{0x20, 0, 0x24, 0x00}));
  EXPECT_EQ(board.command(kSensorReleaseLock), kOk);
  EXPECT_EQ(board.command(kSensorLockStatus), kDenied);
}

TEST_P(Commands, PassThroughWithNoSensorIsEnodev) {
  Board board(GetParam(), {.sensor = false});
  ASSERT_EQ(board.command(kSensorGetLock), kOk);
  EXPECT_EQ(board.command(kSensorRead, {0x30, 0x00, 2}), kNoDevice);
}

// As the drivers that never look at the doorbell do it, with a fifth of their usual pause.
TEST_P(Commands, PassThroughServesABlindHostWhileTheLoopsChaseTheLight) {
  Board board(GetParam());
  board.stream();
  const auto step = [&](Command code) {
    board.ring(code);
    board.chip->wait(200 * kMicrosecond);
  };
  int exposure_writes = 0;
  board.sensor.on_write = [&](uint16_t address, uint16_t) { exposure_writes += address == 0x3012; };
  for (int n = 0; board.chip->frames() < 7; ++n) {
    board.sensor.set_light(board.chip->frames() % 2 == 0 ? 0.3 : 3);
    step(kSensorGetLock);
    board.chip->write(0xFC00, Bytes{0x38, 0x10, 2, 0x5A, static_cast<uint8_t>(n)});
    step(kSensorWrite);
    step(kSensorStatus);
    board.chip->write(0xFC00, Bytes{0x38, 0x10, 2, 0});
    step(kSensorRead);
    step(kSensorStatus);
    ASSERT_EQ(board.host.response(2), (Bytes{0x5A, static_cast<uint8_t>(n)})) << "round " << n;
    step(kSensorReleaseLock);
  }
  EXPECT_GE(exposure_writes, 3);
}

// The first ends in EAGAIN a millisecond after it starts, and the second lands all around that
// time.
TEST(CommandsRtl, OneThatComesJustAsTheLastEndsIsNotLost) {
  Board board(Engine::kRtl, {.sensor = false});
  ASSERT_EQ(board.command(kConfigSequences, {0, 0, 0, 1}), kOk);
  board.host.write(0xFC00, 2, static_cast<int>(SystemEvent::kNight));
  for (int gap = 880; gap < 1080; gap += 2) {
    board.ring(kWaitForEvent);
    board.chip->wait(gap * kMicrosecond);
    ASSERT_EQ(board.command(static_cast<Command>(0x8F7F)), kNotSupported)
        << "after " << gap << " us";
  }
}

TEST(CommandsRtl, EachPassThroughStepEndsWithinAMillisecondWhileTheLoopsRun) {
  Board board(Engine::kRtl);
  board.stream();
  uint64_t longest = 0;
  // From before the command's transfer until after the read that finds the doorbell clear.
  const auto timed = [&](Command code) {
    const uint64_t start = board.chip->picoseconds();
    EXPECT_EQ(board.command(code), kOk);
    longest = std::max(longest, board.chip->picoseconds() - start);
  };
  while (board.chip->frames() < 8) {
    board.sensor.set_light(board.chip->frames() % 2 == 0 ? 0.3 : 3);
    timed(kSensorGetLock);
    board.chip->write(0xFC00, Bytes{0x31, 0xF4, 8});
    timed(kSensorRead);
    timed(kSensorStatus);
    timed(kSensorWriteField);
    timed(kSensorStatus);
    timed(kSensorReleaseLock);
  }
  std::printf("longest pass-through step: %.0f us of simulated time\n",
              1.0 * longest / kMicrosecond);
  EXPECT_LT(longest, kMillisecond);
}

}  // namespace
}  // namespace ifp::test
