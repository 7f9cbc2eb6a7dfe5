// The AS0260's start-up, requests and low-power states.

#include "tests/system/as0260.h"

namespace ifp::test {
namespace {

using namespace as0260;

ON_BOTH_ENGINES(As0260States);

TEST_P(As0260States, WithConfigLowItWaitsInStandby) {
  Board board(GetParam(), as0260_with());
  EXPECT_EQ(board.host.get(kChipId), 0x4581);
  EXPECT_EQ(board.host.state(), State::kAs0260Standby);
  EXPECT_EQ(board.host.get(as0260::kCommandRegister), kCommandRegisterOk);
  EXPECT_EQ(board.frames_in(10 * kMillisecond), 0);
  EXPECT_FALSE(board.chip->outputs().sensor_clocked);
}

TEST_P(As0260States, EachStateIsReachedAndOnlyOneHasFrames) {
  Board board(GetParam(), as0260_with());
  set_quick_as0260(board.host);
  board.host.set(kCamPortOutputControl, kOneLane);
  for (const auto& [request, state] : {std::pair{State::kChangeConfig, State::kStreaming},
                                       {State::kEnterSuspend, State::kSuspended},
                                       {State::kEnterStreaming, State::kStreaming},
                                       {State::kEnterStandby, State::kAs0260Standby},
                                       {State::kLeaveStandby, State::kStreaming}}) {
    ASSERT_EQ(board.host.set_state(request), Result::kOk);
    EXPECT_EQ(board.host.state(), state);
    const bool streams = state == State::kStreaming;
    if (streams) {
      EXPECT_EQ(size_of(board.chip->next_frame()), std::pair(32, 32));
    } else {
      EXPECT_EQ(board.frames_in(kQuickFrame), 0);
    }
    EXPECT_EQ(board.chip->outputs().sensor_clocked, state != State::kAs0260Standby);
    if (board.rtl != nullptr) EXPECT_EQ(board.rtl->link().phy().asleep(), !streams);
  }
}

TEST_P(As0260States, TheStreamBitStopsAndStartsIt) {
  Board board(GetParam(), as0260_with());
  stream_as0260(board);
  EXPECT_EQ(board.host.get(kResetRegister), kResetRegisterStream);
  for (const bool streams : {false, true}) {
    board.host.set(kResetRegister, 0x10D8 | streams * kResetRegisterStream);
    board.chip->wait(22 * kMillisecond);
    EXPECT_EQ(board.host.state(), streams ? State::kStreaming : State::kSuspended);
  }
}

TEST(As0260Haste, ARestartByTheStreamBitWhileItStopsIsNotLost) {
  for (int milliseconds = 1; milliseconds < 10; ++milliseconds) {
    Board board(Engine::kModel, as0260_with());
    set_quick_as0260(board.host, 32, 300);
    ASSERT_EQ(board.host.change_config(), Result::kOk);
    board.chip->next_frame();
    board.host.set(kResetRegister, 0);
    board.chip->wait(milliseconds * kMillisecond);
    board.host.set(kResetRegister, kResetRegisterStream);
    board.chip->wait(40 * kMillisecond);
    EXPECT_EQ(board.host.state(), State::kStreaming) << milliseconds;
  }
}

TEST(As0260Haste, AFailureAmongQueuedStatesIsReported) {
  Board board(Engine::kModel, as0260_with());
  set_quick_as0260(board.host, 32, 300);
  ASSERT_EQ(board.host.change_config(), Result::kOk);
  board.chip->next_frame();
  board.chip->wait(2 * kMillisecond);
  for (const uint8_t state : {0x40, 0x77, 0x34}) {
    board.host.set(kSysmgrNextState, state);
    board.host.set(as0260::kCommandRegister, kCommandRegisterOk | kCommandRegisterSetState);
  }
  EXPECT_FALSE(board.host.wait_for_requests());
  EXPECT_EQ(board.host.state(), State::kStreaming);
}

TEST_P(As0260States, AFailedRequestClearsTheFlagAndTheStreamGoesOn) {
  Board board(GetParam(), as0260_with());
  stream_as0260(board);
  board.host.set(kCamOutputWidth, 34);
  EXPECT_EQ(board.host.change_config(), Result::kOutOfRange);
  EXPECT_EQ(board.host.get(as0260::kCommandRegister), 0);
  EXPECT_EQ(board.host.refused_variable(), kCamOutputWidth.address);
  EXPECT_NE(board.host.set_state(State{0x77}), Result::kOk);
  board.host.set(kCamAetFlickerFreqHz, 55);
  EXPECT_EQ(board.host.refresh(), Result::kInvalid);
  EXPECT_EQ(size_of(board.chip->next_frame()), std::pair(32, 32));
}

TEST_P(As0260States, RequestsMayComeTogetherAndWaitForFrames) {
  Board board(GetParam(), as0260_with());
  tb::Host& host = board.host;
  host.state();
  host.set(kCmdHandlerWaitEventId, 1);
  host.set(kCmdHandlerNumEvents, 2);
  EXPECT_FALSE(host.request(kCommandRegisterWaitForEvent)) << "no frame will come";
  stream_as0260(board);
  board.chip->next_frame();
  board.chip->wait(2 * kMillisecond);
  const int before = board.chip->frames();
  EXPECT_TRUE(host.request(kCommandRegisterWaitForEvent | kCommandRegisterRefresh |
                           kCommandRegisterApplyPatch));
  EXPECT_EQ(board.chip->frames() - before, 2);
  EXPECT_EQ(host.get(var::kIfpPatchesIgnored), 1);
  host.set(kCmdHandlerWaitEventId, 9);
  EXPECT_FALSE(host.request(kCommandRegisterWaitForEvent));
}

TEST_P(As0260States, ASoftResetKeepsTheAddressAndThePadsAndShutdownNothing) {
  Board board(GetParam(), as0260_with());
  tb::Host& host = board.host;
  stream_as0260(board);
  host.set(kPadControl, kPadControlChainOutput);
  board.soft_reset();
  EXPECT_EQ(host.state(), State::kAs0260Standby);
  EXPECT_EQ(host.get(kCamOutputWidth), 1920);
  EXPECT_EQ(host.get(kPadControl), kPadControlChainOutput);

  stream_as0260(board);
  board.chip->set_standby(true);
  EXPECT_EQ(board.frames_in(kQuickFrame), 0);
  EXPECT_FALSE(board.chip->outputs().sensor_awake);
  EXPECT_ANY_THROW(host.get(kChipId));
  board.chip->set_standby(false);
  board.chip->wait(100 * kMicrosecond);
  EXPECT_EQ(host.state(), State::kAs0260Standby);
  EXPECT_EQ(host.get(kCamOutputWidth), 1920);
  EXPECT_EQ(host.get(kPadControl), 0);
}

TEST_P(As0260States, AUvcControlIsTakenOrPutBackWithNoCommand) {
  Board board(GetParam(), as0260_with());
  stream_as0260(board);
  for (const auto& [value, result] : {std::pair{1049, Result::kOk}, {2300, Result::kOutOfRange}}) {
    board.host.set(kUvcHueControl, value);
    board.chip->wait(2 * kQuickFrame);
    EXPECT_EQ(board.host.get(kUvcResultStatus), static_cast<int>(result));
    EXPECT_EQ(board.host.get(kUvcHueControl), 1000);
    EXPECT_EQ(board.host.get(kCamHueAngle), 10);
  }
}

}  // namespace
}  // namespace ifp::test
