// Whatever the sensor or the host does, the host sees whole frames and a flag, and the stream
// recovers.

#include "tb/devices/parallel_receiver.h"
#include "tests/support/random.h"
#include "tests/system/board.h"

namespace ifp::test {
namespace {

constexpr int kWidth = 32;

// Where the sensor is, before any tampering.
struct Position {
  int frame = 0;
  int clock = 0;  // from FV's rise, which is six before the first pixel
  int row() const { return (clock - 6) / kSlowLine; }
  int column() const { return (clock - 6) % kSlowLine; }
};

class Faults : public testing::Test {
 protected:
  using Tamper = std::function<void(const Position&, tb::SensorPins&)>;

  void start(int rows, int sync = kValidPinsFraming) {
    height = rows;
    set_slow_window(host, kWidth, height);
    host.set(var::kIfpOutputSync, sync);
    ASSERT_EQ(host.change_config(), Result::kOk);
  }

  void start_cleanly(int rows = 48, int sync = kValidPinsFraming) {
    start(rows, sync);
    host.capture();
    EXPECT_EQ(take_faults(), var::kIfpFaultsReset);
  }

  uint16_t take_faults() {
    const uint16_t faults = host.get(var::kIfpFaults);
    host.set(var::kIfpFaults, 0);
    return faults;
  }

  void wait_for_row(int row) {
    const int next = at.frame + 1;
    while (at.frame != next || at.row() < row) board.chip->wait(kMicrosecond);
  }

  // Applies it from the next frame's start until the start of the one after.
  void spoil_a_frame(const Tamper& how) {
    const int spoiled = at.frame + 1;
    tamper = [=](const Position& now, tb::SensorPins& pins) {
      if (now.frame == spoiled) how(now, pins);
    };
    wait_for_row(height);
  }

  // The scoreboard has compared a frame at the pins by the end of the sensor's second from now.
  void expect_recovery(uint16_t faults) {
    wait_for_row(0);
    wait_for_row(0);
    const int64_t checked = board.scoreboard.compared().at("formatter");
    host.capture();
    EXPECT_EQ(board.scoreboard.compared().at("formatter") - checked, kWidth * height);
    EXPECT_EQ(take_faults(), faults);
  }

  void follow_sensor(tb::SensorPins& pins) {
    ++at.clock;
    if (!std::exchange(sensor_fv, pins.fv) && pins.fv) at = {at.frame + 1, 0};
    if (tamper) tamper(at, pins);
  }

  void check_size(const tb::PortPins& pins) {
    if (!receiver.clock(pins.fv, pins.lv, pins.dout)) return;
    const Image<uint16_t>& frame = receiver.frame();
    EXPECT_EQ(std::pair(frame.width, frame.height), std::pair(kWidth, height));
    padded += frame.pixels.back() == 0x8010;
  }

  Position at;
  bool sensor_fv = false;
  Tamper tamper;
  tb::ParallelReceiver receiver;
  int height = 0;
  int padded = 0;
  Board board{Engine::kRtl,
              {.core_hz = kSlowHz},
              {.tamper = [this](tb::SensorPins& pins) { follow_sensor(pins); },
               .tap = [this](const tb::PortPins& pins, uint64_t) { check_size(pins); }}};
  tb::Host& host = board.host;
};

TEST_F(Faults, AShortLine) {
  start_cleanly();
  spoil_a_frame([](const Position& at, tb::SensorPins& pins) {
    if (at.row() == 30 && at.column() == kWidth - 1) pins.lv = false;
  });
  expect_recovery(var::kIfpFaultsShortLine);
  EXPECT_EQ(padded, 1);
  EXPECT_EQ(host.get(var::kIfpFramesLost), 1);
}

TEST_F(Faults, AShortLineBeforeAnyHasLeftCostsTheHostNoBlackFrame) {
  start_cleanly();
  spoil_a_frame([](const Position& at, tb::SensorPins& pins) {
    if (at.row() == 2 && at.column() > 3) pins.lv = false;
  });
  expect_recovery(var::kIfpFaultsShortLine);
  EXPECT_EQ(padded, 0);
}

TEST_F(Faults, ALongLineIsCut) {
  start_cleanly();
  spoil_a_frame([](const Position& at, tb::SensorPins& pins) {
    if (at.row() == 30 && at.column() == kWidth) pins.lv = true;
  });
  expect_recovery(var::kIfpFaultsLongLine);
  EXPECT_EQ(padded, 0);
}

TEST_F(Faults, FrameValidFallsEarly) {
  start_cleanly(48, kCodesFraming);
  spoil_a_frame([](const Position& at, tb::SensorPins& pins) {
    if (at.row() >= 30) pins = {};
  });
  expect_recovery(var::kIfpFaultsShortFrame);
  EXPECT_EQ(padded, 1);
}

TEST_F(Faults, FrameValidRisesAgainInMidFrame) {
  start_cleanly();
  spoil_a_frame([](const Position& at, tb::SensorPins& pins) {
    if (at.row() == 30 && at.column() == 100) pins.fv = false;
  });
  expect_recovery(var::kIfpFaultsShortFrame | var::kIfpFaultsFrameBlanking);
  EXPECT_EQ(padded, 1);
}

TEST_F(Faults, FrameValidNeverRises) {
  start_cleanly();
  spoil_a_frame([](const Position&, tb::SensorPins& pins) { pins.fv = false; });
  expect_recovery(var::kIfpFaultsStrayLine);
}

TEST_F(Faults, FrameValidNeverFalls) {
  start_cleanly();
  spoil_a_frame([](const Position&, tb::SensorPins& pins) { pins.fv = true; });
  expect_recovery(var::kIfpFaultsLongFrame);
}

TEST_F(Faults, TooLittleBlankingAfterALine) {
  start_cleanly();
  spoil_a_frame([](const Position& at, tb::SensorPins& pins) {
    if (at.row() == 30 && at.column() >= kWidth + 4 && at.column() < 2 * kWidth + 4) pins.lv = true;
  });
  expect_recovery(var::kIfpFaultsLineBlanking | var::kIfpFaultsLinePeriod);
  EXPECT_EQ(padded, 1);
}

TEST_F(Faults, TooLittleBlankingAfterAFrame) {
  constexpr uint16_t kFrameLength = 0x300A;
  start_cleanly(336);
  wait_for_row(330);
  board.sensor.write(kFrameLength, 340);
  wait_for_row(0);
  board.sensor.write(kFrameLength, 362);
  expect_recovery(var::kIfpFaultsFrameBlanking);
  EXPECT_EQ(padded, 0);
}

TEST_F(Faults, ThePixelClockStopsInMidFrame) {
  start_cleanly();
  wait_for_row(30);
  board.rtl->set_pixel_clock_rate(0);
  board.chip->wait(87 * kMillisecond);
  EXPECT_EQ(padded, 1);
  board.rtl->set_pixel_clock_rate(1);
  expect_recovery(var::kIfpFaultsStall | var::kIfpFaultsNoFrames);
}

TEST_F(Faults, ThePixelClockDrifts) {
  start_cleanly();
  for (const double rate : {0.97, 1.02}) {
    board.rtl->set_pixel_clock_rate(rate);
    expect_recovery(var::kIfpFaultsLinePeriod);
  }
  EXPECT_EQ(host.get(var::kIfpFramesLost), 0);
}

TEST_F(Faults, ThePixelClockOutrunsTheCore) {
  start_cleanly();
  wait_for_row(30);
  board.rtl->set_pixel_clock_rate(3);
  board.chip->wait(30 * kMicrosecond);
  board.rtl->set_pixel_clock_rate(1);
  expect_recovery(var::kIfpFaultsShortLine | var::kIfpFaultsLinePeriod);
  EXPECT_EQ(padded, 1);
}

TEST_F(Faults, TheSensorDoesNotAcknowledge) {
  start_cleanly();
  board.rtl->set_sensor_bus_cut(true);
  board.sensor.set_light(30);
  expect_recovery(var::kIfpFaultsSensorNack);
  board.rtl->set_sensor_bus_cut(false);
  int writes = 0;
  board.sensor.on_write = [&](uint16_t, uint16_t) { ++writes; };
  wait_for_row(height);
  take_faults();
  expect_recovery(0);
  EXPECT_GT(writes, 0) << "the exposure is sent again";
}

class Interruptions : public Faults, public testing::WithParamInterface<int> {
 protected:
  // Most of such a frame's time is picture.
  void SetUp() override { start_cleanly(336, GetParam()); }
  void wait_a_while() { board.chip->wait(uint64_t{1000} * random.uniform(0, 8'044'444)); }

  Random random{test_seed() + GetParam()};
};

INSTANTIATE_TEST_SUITE_P(, Interruptions, testing::Values(kValidPinsFraming, kCodesFraming));

TEST_P(Interruptions, ASoftResetLetsTheFrameFinishInBlack) {
  wait_for_row(random.uniform(20, 300));
  board.chip->wait(uint64_t{1000} * random.uniform(0, 22'222));
  host.write(reg::kResetAndMiscControl.address, 2, 1);
  host.wait_for_doorbell();
  start(336, GetParam());
  expect_recovery(var::kIfpFaultsReset);
  EXPECT_EQ(padded, 1);
}

TEST_P(Interruptions, AHardResetLetsGoOfThePinsAtOnce) {
  wait_a_while();
  board.rtl->set_reset_bar(false);
  EXPECT_FALSE(board.rtl->other_outputs().driven);
  receiver = tb::ParallelReceiver();
  board.chip->reset();
  start(336, GetParam());
  expect_recovery(var::kIfpFaultsReset);
}

TEST_P(Interruptions, Standby) {
  wait_a_while();
  board.chip->set_standby(true);
  while (host.state() != State::kHardStandby) board.chip->wait(kMillisecond);
  wait_a_while();
  EXPECT_FALSE(board.rtl->other_outputs().video_active);
  board.chip->set_standby(false);
  expect_recovery(var::kIfpFaultsStopped);
  EXPECT_EQ(padded, 0);
}

TEST_P(Interruptions, ChangeConfig) {
  host.set(var::kCamSensorControlReadMode, 1);
  wait_a_while();
  ASSERT_EQ(host.change_config(), Result::kOk);
  expect_recovery(var::kIfpFaultsRestarted);
  EXPECT_EQ(padded, 0);
}

}  // namespace
}  // namespace ifp::test
