// Every change of state in docs/host.md, by every cause.

#include "tests/system/board.h"

namespace ifp::test {
namespace {

using enum State;

enum PinLevel { kPinLow, kPinHigh };

struct Step {
  std::variant<State, PinLevel> cause;  // a request, or STANDBY
  State state;
  // If it is not ENOERR, the sensor's bus is cut. The pin has no result to compare.
  Result result = Result::kOk;
};

void take(Board& board, const Step& step) {
  board.chip->set_sensor_bus_cut(step.result != Result::kOk);
  if (const State* request = std::get_if<State>(&step.cause)) {
    // Change-Config leaves the same stream alone.
    board.host.set(var::kCamSensorControlReadMode, !board.host.get(var::kCamSensorControlReadMode));
    EXPECT_EQ(board.host.set_state(*request), step.result);
  } else {
    const bool high = std::get<PinLevel>(step.cause) == kPinHigh;
    board.chip->set_standby(high);
    for (int n = 0; n < 50 && (board.host.state() == kHardStandby) != high; ++n)
      board.chip->wait(500 * kMicrosecond);
  }
  board.chip->set_sensor_bus_cut(false);
}

void walk(Engine engine, const std::vector<Step>& steps) {
  Board board(engine, {.core_hz = kSlowestHz});
  set_slowest_window(board.host);
  for (int number = 0; const Step& step : steps) {
    SCOPED_TRACE(testing::Message() << "step " << number++);
    take(board, step);
    ASSERT_EQ(board.host.state(), step.state);

    const bool stands_by = step.state == kSoftStandby || step.state == kHardStandby;
    const tb::OutputPins pins = board.chip->outputs();
    EXPECT_EQ(pins.sensor_clocked, pins.sensor_awake && !stands_by);
    EXPECT_EQ(board.sensor.streaming(), step.state == kStreaming);
    if (step.state == kStreaming) EXPECT_EQ(board.chip->next_frame().height, 16);
  }
}

ON_BOTH_ENGINES(StateChanges);

TEST_P(StateChanges, ThroughSuspend) {
  walk(GetParam(), {{kEnterSuspend, kSuspended},
                    {kChangeConfig, kStreaming},
                    {kEnterSuspend, kSuspended},
                    {kEnterStandby, kSoftStandby},
                    {kEnterStandby, kSoftStandby},
                    {kLeaveStandby, kSuspended},
                    {kLeaveStandby, kSuspended},
                    {kEnterStandby, kSoftStandby},
                    {kEnterSuspend, kSuspended},
                    {kEnterStreaming, kStreaming}});
}

TEST_P(StateChanges, ThroughSoftStandby) {
  walk(GetParam(), {{kEnterStandby, kSoftStandby},
                    {kLeaveStandby, kIdle},
                    {kEnterStandby, kSoftStandby},
                    {kChangeConfig, kStreaming},
                    {kEnterStandby, kSoftStandby},
                    {kEnterStreaming, kStreaming},
                    {kEnterStandby, kSoftStandby},
                    {kLeaveStandby, kStreaming}});
}

TEST_P(StateChanges, ThroughHardStandby) {
  walk(GetParam(), {{kPinHigh, kHardStandby},
                    {kPinLow, kIdle},
                    {kEnterStreaming, kStreaming},
                    {kPinHigh, kHardStandby},
                    {kPinLow, kStreaming},
                    {kEnterSuspend, kSuspended},
                    {kPinHigh, kHardStandby},
                    {kPinLow, kSuspended},
                    {kEnterStandby, kSoftStandby},
                    {kPinHigh, kHardStandby},
                    {kPinLow, kSoftStandby},
                    {kLeaveStandby, kSuspended}});
}

TEST_P(StateChanges, ToIdleWhenTheSensorFailsToStart) {
  walk(GetParam(), {{kChangeConfig, kStreaming},
                    {kChangeConfig, kIdle, Result::kNoDevice},
                    {kEnterStreaming, kStreaming},
                    {kEnterSuspend, kSuspended},
                    {kEnterStreaming, kIdle, Result::kIoError},
                    {kEnterStreaming, kStreaming},
                    {kEnterStandby, kSoftStandby},
                    {kChangeConfig, kSoftStandby, Result::kIoError},
                    {kEnterStreaming, kIdle, Result::kNoDevice}});
}

TEST(StateChangesModel, ToIdleWhenTheSensorFailsToComeBackFromStandby) {
  walk(Engine::kModel, {{kChangeConfig, kStreaming},
                        {kEnterStandby, kSoftStandby},
                        {kLeaveStandby, kIdle, Result::kIoError},
                        {kEnterStreaming, kStreaming},
                        {kPinHigh, kHardStandby},
                        {kPinLow, kIdle, Result::kIoError}});
}

}  // namespace
}  // namespace ifp::test
