// Triggered frames, and skipping over clocks.
#include <gmock/gmock.h>

#include <random>

#include "tb/devices/ar0132_pins.h"
#include "tests/bench/sensor_setup.h"

namespace ifp::test {
namespace {

using testing::ElementsAre;

constexpr uint16_t kArmed = 0x1990;
constexpr int kLine = 30;
constexpr int kPeriod = 20 * kLine;
constexpr int kFrameValid = 2 * kLine + 8 + 12;
constexpr int kDelay = (5 + 8) * kLine;

// 8x3 pixels exposed for 5 rows.
struct Camera {
  explicit Camera(uint16_t mode = kArmed) {
    set_up(mode);
    pins.on_frame = [this](const BayerImage&) { starts.push_back(now); };
  }

  void set_up(uint16_t mode) {
    set_window(sensor, 8, 3);
    sensor.write(0x300C, kLine);
    sensor.write(0x300A, kPeriod / kLine);
    sensor.write(0x3012, 5);
    sensor.write(0x301A, mode);
  }

  void run_to(int clock) {
    for (; now < clock; ++now) pins.clock();
  }

  // So short that no clock falls inside it.
  void pulse_at(int clock) {
    run_to(clock);
    pins.set_trigger(true);
    pins.set_trigger(false);
  }

  tb::Ar0132 sensor{grey_scene(10)};
  tb::Ar0132Pins pins{sensor};
  int now = 0;
  std::vector<int> starts;  // the clocks on which FV rose
};

TEST(SensorTrigger, EachPulseGivesOneFrameAfterTheExposureAndEightLines) {
  Camera camera;
  EXPECT_TRUE(camera.pins.clock_running());
  camera.pulse_at(2000);
  camera.run_to(5000);
  camera.pins.set_trigger(true);
  camera.run_to(5007);  // 100 ns
  camera.pins.set_trigger(false);
  camera.run_to(9000);
  EXPECT_THAT(camera.starts, ElementsAre(2000 + kDelay, 5000 + kDelay));
  EXPECT_TRUE(camera.pins.clock_running());

  camera.sensor.write(0x301A, kSensorIdle);
  camera.pins.clock();
  EXPECT_FALSE(camera.pins.clock_running());
}

TEST(SensorTrigger, IsIgnoredUntilTheFrameHasEnded) {
  constexpr int kEnd = kDelay + kFrameValid;
  Camera camera;
  for (const int clock : {0, 1, kDelay - 1, kDelay, kEnd - 1, kEnd + 5}) camera.pulse_at(clock);
  camera.run_to(5000);
  EXPECT_THAT(camera.starts, ElementsAre(kDelay, kEnd + 5 + kDelay));
}

TEST(SensorTrigger, IsIgnoredUnlessArmed) {
  Camera idle(kSensorIdle);
  idle.pulse_at(0);
  idle.sensor.write(0x301A, kArmed);
  idle.run_to(2000);
  EXPECT_THAT(idle.starts, ElementsAre());

  Camera streaming(kArmed | 4);
  streaming.pulse_at(0);
  streaming.run_to(2 * kPeriod);
  EXPECT_THAT(streaming.starts, ElementsAre(kPeriod - kFrameValid, 2 * kPeriod - kFrameValid));
}

TEST(SensorTrigger, HeldHighItGivesFramesAtTheProgrammedPeriod) {
  Camera camera;
  camera.pins.set_trigger(true);
  camera.run_to(kDelay + kPeriod + kFrameValid + 1);
  camera.pins.set_trigger(false);
  camera.run_to(9000);
  EXPECT_THAT(camera.starts, ElementsAre(kDelay, kDelay + kPeriod, kDelay + 2 * kPeriod));
}

TEST(SensorTrigger, ExposureStillTakesTwoFrames) {
  Camera camera;
  std::vector<int> rows;
  for (int n = 0; n < 3; ++n) {
    camera.pulse_at(2000 * n);
    camera.run_to(2000 * n + 1500);
    rows.push_back(camera.sensor.capture().exposure.rows);
    if (n == 0) camera.sensor.write(0x3012, 9);
  }
  EXPECT_THAT(rows, ElementsAre(5, 5, 9));
  EXPECT_THAT(camera.starts, ElementsAre(kDelay, 2000 + kDelay, 4000 + (9 + 8) * kLine));
}

TEST(SensorSkip, AFrameCostsTwoCalls) {
  Camera camera(kSensorStreaming);
  std::vector<uint64_t> steps;
  while (camera.pins.clock_running()) {
    steps.push_back(camera.pins.clocks_to_next_change());
    EXPECT_EQ(camera.pins.skip(steps.back()).fv, steps.size() == 1 || steps.size() == 3);
    if (camera.starts.size() == 2) camera.sensor.write(0x301A, kSensorIdle);
  }
  constexpr int kBlanking = kPeriod - kFrameValid;
  EXPECT_THAT(steps, ElementsAre(kBlanking + 1, kFrameValid, kBlanking, kFrameValid, kBlanking));
  EXPECT_THROW(camera.pins.skip(0), std::invalid_argument);
}

void disturb(Camera& camera, unsigned choice) {
  constexpr uint16_t kModes[] = {kArmed, kArmed, kSensorStreaming, kSensorIdle};
  const unsigned value = choice / 16;
  switch (choice % 16) {
    case 0:
      return camera.set_up(kModes[value % 4]);
    case 1:
      return camera.pins.set_trigger(value % 2 != 0);
    case 2:
      return camera.pulse_at(0);
    case 3:
      return camera.sensor.write(0x3012, value % 30);
    case 4:
      return camera.sensor.write(0x3030, 40 + value % 8);
    case 5:
      return camera.pins.set_extclk(value % 8 != 0, 0);
    case 6:
      if (value % 4 != 0) return;
      camera.pins.set_reset_bar(false, 0);
      camera.pins.set_reset_bar(true, 0);
      return camera.set_up(kModes[value / 4 % 4]);
    case 7:
      return camera.sensor.write(0x3064, value % 4 << 7);
    default:
      return;
  }
}

TEST(SensorSkip, EqualsSingleClocksAndNeverPassesAChange) {
  Camera slow, fast;
  std::mt19937 random(1);
  bool fv = false;
  for (int step = 0; step < 20000; ++step) {
    const unsigned choice = random();
    for (Camera* camera : {&slow, &fast}) disturb(*camera, choice);
    const bool running = slow.pins.clock_running();
    const uint64_t most = fast.pins.clocks_to_next_change();
    ASSERT_LT(most, 2000) << step;
    const uint64_t clocks = random() % 2 == 0 ? most : 1 + random() % most;
    for (uint64_t n = 1; n < clocks; ++n) {
      ASSERT_EQ(slow.pins.clock().fv, fv) << step;
      ASSERT_EQ(slow.pins.clock_running(), running) << step;
    }
    const tb::SensorPins expected = slow.pins.clock();
    ASSERT_EQ(fast.pins.skip(clocks), expected) << step;
    ASSERT_EQ(fast.pins.clock_running(), slow.pins.clock_running()) << step;
    ASSERT_EQ(fast.pins.clock_period(), slow.pins.clock_period()) << step;
    ASSERT_EQ(fast.starts.size(), slow.starts.size()) << step;
    ASSERT_EQ(fast.sensor.capture().start_seconds, slow.sensor.capture().start_seconds) << step;
    fv = expected.fv;
  }
  EXPECT_GT(fast.starts.size(), 1000);
}

}  // namespace
}  // namespace ifp::test
