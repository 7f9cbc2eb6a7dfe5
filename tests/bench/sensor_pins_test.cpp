#include <gmock/gmock.h>

#include "tb/devices/ar0132_pins.h"
#include "tb/devices/i2c_host.h"
#include "tb/devices/parallel_receiver.h"
#include "tests/bench/sensor_setup.h"

#include "tb/devices/time.h"

namespace ifp::test {
namespace {

using testing::ElementsAre;
using testing::Optional;

constexpr uint8_t kAddress = 0x20;
using tb::kMicrosecond;
constexpr uint64_t kRecovery = 5556 * kMicrosecond;  // 150000 cycles of 27 MHz

// A host and a sensor on one open-drain bus.
struct Board : tb::I2cWires {
  explicit Board(uint8_t address7 = 0x10) : pins(sensor, address7) {}

  void drive(bool scl, bool sda) override {
    host_sda = sda;
    pulled = pins.serial(scl, this->sda(), now);
    pulled = pins.serial(scl, this->sda(), now);  // the sensor sees its own pull too
  }
  bool sda() override { return host_sda && !pulled; }
  void wait(uint64_t ps) override { now += ps; }

  bool write(uint16_t reg, uint16_t value) {
    return host.write(kAddress, reg, std::array<uint8_t, 2>{uint8_t(value >> 8), uint8_t(value)});
  }
  bool answers() { return host.read(kAddress, 0x3000, 2).has_value(); }

  // 8x3 pixels in 6 rows of 30 clocks.
  void stream_small_frames() {
    set_window(sensor, 8, 3);
    sensor.write(0x300C, 30);
    sensor.write(0x300A, 6);
    sensor.write(0x3012, 2);
    ASSERT_TRUE(write(0x301A, kSensorStreaming));
  }

  // A character a clock: L in a line, F elsewhere in a frame, and a dot outside.
  std::string trace(size_t most_clocks) {
    std::string levels;
    while (levels.size() < most_clocks && pins.clock_running()) {
      const tb::SensorPins out = pins.clock();
      levels += !out.fv ? '.' : out.lv ? 'L' : 'F';
    }
    return levels;
  }

  tb::Ar0132 sensor{grey_scene(1000)};
  tb::Ar0132Pins pins;
  tb::I2cHost host{*this};
  uint64_t now = 0;
  bool host_sda = true;
  bool pulled = false;
};

std::string blanking(int rows) { return std::string((rows - 3) * 30 + 22 - 12, '.'); }

std::string small_frame() {
  const std::string margin(6, 'F'), line(8, 'L'), gap(22, 'F');
  return margin + line + gap + line + gap + line + margin;
}

TEST(SensorSerial, ReadsAndWritesBurstsWithinTheTimingLimits) {
  Board board;
  EXPECT_THAT(board.host.read(kAddress, 0x3000, 2), Optional(ElementsAre(0x24, 0x00)));
  EXPECT_TRUE(board.host.write(kAddress, 0x3002, std::array<uint8_t, 6>{1, 0x80, 0, 0xFF, 3, 4}));
  EXPECT_EQ(board.sensor.read(0x3002), 0x0180);
  EXPECT_EQ(board.sensor.read(0x3006), 0x0304);
  EXPECT_THAT(board.host.read(kAddress, 0x3002, 4), Optional(ElementsAre(1, 0x80, 0, 0xFF)));
  EXPECT_THAT(board.host.read_current(kAddress, 2), Optional(ElementsAre(3, 4)));
  EXPECT_EQ(board.pins.timing_violations(), 0) << board.pins.first_timing_violation();
  EXPECT_TRUE(board.sda());
}

TEST(SensorSerial, AnswersOnlyItsOwnAddress) {
  Board board(tb::Ar0132Pins::kAlternateAddress);
  EXPECT_FALSE(board.write(0x3012, 7));
  EXPECT_FALSE(board.answers());
  EXPECT_NE(board.sensor.read(0x3012), 7);
  EXPECT_THAT(board.host.read(0x30, 0x3000, 1), Optional(ElementsAre(0x24)));
}

TEST(SensorSerial, IsSilentInResetAndForAWhileAfterEitherKind) {
  Board board;
  const auto expect_recovery = [&] {
    board.wait(kRecovery - 50 * kMicrosecond);
    EXPECT_FALSE(board.answers());
    board.wait(50 * kMicrosecond);
    EXPECT_TRUE(board.answers());
    EXPECT_NE(board.sensor.read(0x3012), 7);
  };
  ASSERT_TRUE(board.write(0x3012, 7));
  board.pins.set_reset_bar(false, board.now);
  board.wait(2 * kRecovery);
  EXPECT_FALSE(board.answers());
  board.pins.set_reset_bar(true, board.now);
  expect_recovery();

  ASSERT_TRUE(board.write(0x3012, 7));
  EXPECT_TRUE(board.write(0x301A, 1));
  expect_recovery();
}

TEST(SensorSerial, NeedsExtclkAndKeepsItsRegistersWithout) {
  Board board;
  ASSERT_TRUE(board.write(0x3012, 7));
  board.pins.set_extclk(false, board.now);
  EXPECT_FALSE(board.write(0x3012, 8));
  board.pins.set_extclk(true, board.now);
  EXPECT_THAT(board.host.read(kAddress, 0x3012, 2), Optional(ElementsAre(0, 7)));
}

TEST(SensorSerial, RecoveryCountsOnlyTimeWithExtclk) {
  Board board;
  const auto pass = [&](bool extclk, uint64_t time) {
    board.pins.set_extclk(extclk, board.now);
    board.wait(time);
  };
  board.pins.set_reset_bar(false, board.now);
  pass(false, kRecovery);
  pass(true, 2 * kRecovery);
  EXPECT_FALSE(board.answers());
  pass(false, kRecovery);
  board.pins.set_reset_bar(true, board.now);
  pass(false, 2 * kRecovery);
  EXPECT_FALSE(board.answers());
  pass(true, kRecovery / 2);
  pass(false, 2 * kRecovery);
  pass(true, kRecovery / 2 - 50 * kMicrosecond);
  EXPECT_FALSE(board.answers());
  board.wait(50 * kMicrosecond);
  EXPECT_TRUE(board.answers());
}

TEST(SensorSerial, HostRunsAtItsSpeedAndTooFastIsCounted) {
  Board board;
  board.host.set_speed(100e3);
  board.write(0x3012, 7);
  EXPECT_NEAR(board.now, 5 * 9 * 10 * kMicrosecond, 25 * kMicrosecond);
  board.host.set_speed(500e3);
  board.write(0x3012, 7);
  EXPECT_GT(board.pins.timing_violations(), 0);
}

TEST(I2cTiming, EachMinimumIsCheckedToThePicosecond) {
  struct Edge {
    const char* ends;
    uint64_t after_ns;
    bool scl, sda;
  };
  const Edge edges[] = {{nullptr, 0, true, false},          {"start hold", 600, false, false},
                        {"SCL low", 1300, true, false},     {"SCL high", 600, false, false},
                        {nullptr, 2000, false, true},       {"data set-up", 100, true, true},
                        {"start set-up", 600, true, false}, {nullptr, 2000, false, false},
                        {nullptr, 2000, true, false},       {"stop set-up", 600, true, true},
                        {"bus free", 1300, true, false}};
  for (const Edge& early : edges) {
    tb::I2cTimingCheck check;
    uint64_t now = 1;
    for (const Edge& edge : edges) {
      now += edge.after_ns * 1000 - (&edge == &early ? 1 : 0);
      check.observe(edge.scl, edge.sda, now);
    }
    EXPECT_EQ(check.violations(), early.ends != nullptr ? 1 : 0);
    EXPECT_THAT(check.first_violation(), testing::StartsWith(early.ends ? early.ends : ""));
  }
}

TEST(SensorPins, FramesFollowTheRegistersAndTheLastIsFinished) {
  Board board;
  EXPECT_FALSE(board.pins.clock_running());
  board.stream_small_frames();
  EXPECT_EQ(board.pins.clock_period(), 13468);
  EXPECT_EQ(board.trace(180), blanking(6) + small_frame());

  board.write(0x3012, 9);
  EXPECT_EQ(board.trace(180), blanking(6) + small_frame());
  std::string last = board.trace(250);
  board.write(0x301A, kSensorIdle);
  last += board.trace(10000);
  EXPECT_EQ(last, blanking(10) + small_frame() + blanking(10) + ".");
}

TEST(SensorPins, DataIsTheFrameAnnouncedAsFvRises) {
  Board board;
  std::vector<BayerImage> announced;
  board.pins.on_frame = [&](const BayerImage& frame) { announced.push_back(frame); };
  board.stream_small_frames();
  board.trace(blanking(6).size());
  EXPECT_EQ(announced.size(), 0);
  board.trace(1);
  ASSERT_EQ(announced.size(), 1);

  tb::ParallelReceiver receiver;
  for (int clock = 0; clock < 100; ++clock) {
    const tb::SensorPins out = board.pins.clock();
    receiver.clock(out.fv, out.lv, out.data);
  }
  EXPECT_THAT(receiver.frame().pixels, testing::ElementsAreArray(announced[0].pixels));
}

TEST(SensorPins, AFrameStandsStillWithoutExtclk) {
  Board board;
  board.stream_small_frames();
  const std::string before = board.trace(110);
  board.pins.set_extclk(false, board.now);
  EXPECT_FALSE(board.pins.clock_running());
  EXPECT_TRUE(board.pins.skip(100).lv);
  board.pins.set_extclk(true, board.now);
  EXPECT_EQ(before + board.trace(70), blanking(6) + small_frame());
}

TEST(SensorPins, ResetCutsAFrameShort) {
  Board board;
  board.stream_small_frames();
  ASSERT_EQ(board.trace(110).back(), 'L');
  board.pins.set_reset_bar(false, board.now);
  EXPECT_THAT(board.trace(1000), testing::MatchesRegex("\\.{2,20}"));
}

}  // namespace
}  // namespace ifp::test
