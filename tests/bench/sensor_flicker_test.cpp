#include <gmock/gmock.h>

#include <cmath>
#include <numbers>

#include "tb/devices/ar0132_pins.h"
#include "tests/bench/sensor_frames.h"

namespace ifp::test {
namespace {

using tb::Ar0132;

constexpr double kClock = 1 / 74.25e6;
constexpr double kRow = 1650 * kClock;
constexpr int kHeight = 600;
constexpr double kFirstFrame = 990 * kRow - (kHeight - 1) * kRow - 14 * kClock;
constexpr double kDepth = 0.5;

Ar0132 under_a_lamp(double grey, uint16_t mode, int rows, double mains_hz = 50) {
  Ar0132 sensor = started(grey_scene(grey), kIdeal, mode);
  set_window(sensor, 2, kHeight);
  sensor.write(0x3012, rows);
  sensor.set_flicker(mains_hz, kDepth);
  return sensor;
}

// Summed in steps, as a check on the sensor's closed form.
double mean_light(double end, double rows) {
  constexpr int kSteps = 500;
  double sum = 0;
  for (int step = 0; step < kSteps; ++step) {
    const double time = end - rows * kRow * (step + 0.5) / kSteps;
    sum += 1 + kDepth * std::cos(2 * std::numbers::pi * 100 * time);
  }
  return sum / kSteps;
}

// For a grey of 1 in linear mode.
void expect_bands(const BayerImage& frame, double start, int rows) {
  for (int y = 0; y < kHeight; ++y) {
    const double expected = 700.0 * rows / kRowsPerMs * mean_light(start + y * kRow, rows);
    ASSERT_NEAR(frame(y % 2, y) - kPedestal, expected, 0.52) << "row " << y;
  }
}

TEST(SensorFlicker, EachRowIntegratesUpToItsReadOutAndTimeRunsThroughBlanking) {
  Ar0132 sensor = under_a_lamp(1, kLinear, 100);
  for (int n = 0; n < 3; ++n) expect_bands(sensor.next_frame(), kFirstFrame + n * 990 * kRow, 100);
}

TEST(SensorFlicker, WholePeriodsOfTheRightMainsHideIt) {
  const auto ripple = [](int rows, double mains_hz) {
    Ar0132 sensor = under_a_lamp(0.3, kLinear, rows, mains_hz);
    const BayerImage& frame = sensor.next_frame();
    int most = 0;
    for (int y = 0; y < kHeight; y += 2) most = std::max(most, std::abs(frame(0, y) - frame(0, 0)));
    return most;
  };
  EXPECT_EQ(ripple(450, 50), 0);
  EXPECT_EQ(ripple(375, 60), 0);
  EXPECT_GT(ripple(450, 60), 100);
}

TEST(SensorFlicker, ShortExposuresBandEvenWhenTheLongOneDoesNot) {
  Ar0132 second = under_a_lamp(4, kHdr16x16, 450), third = under_a_lamp(60, kHdr16x16, 450);
  const BayerImage &from_t2 = second.next_frame(), &from_t3 = third.next_frame();
  for (int y = 0; y < kHeight; y += 2) {
    const double end = kFirstFrame + y * kRow;
    const double t2 = 4 * 7000 * mean_light(end, 450 / 16.0) + kPedestal;
    const double t3 = 60 * 7000 * mean_light(end, 450 / 256.0) + kPedestal;
    ASSERT_NEAR(from_t2(0, y), 2048 + (t2 - 2048) / 64, 0.52) << y;
    ASSERT_NEAR(from_t3(0, y), 3040 + (t3 - 65536) / 1024, 0.52) << y;
  }
}

TEST(SensorFlicker, ThePinsKeepTheSameTimeAndCountTheWaitForATrigger) {
  Ar0132 sensor = under_a_lamp(1, kLinear, 100);
  tb::Ar0132Pins pins(sensor);
  BayerImage frame;
  pins.on_frame = [&](const BayerImage& sent) { frame = sent; };
  const auto to_next_edge = [&] { pins.skip(pins.clocks_to_next_change()); };
  to_next_edge();
  expect_bands(frame, kFirstFrame, 100);

  sensor.write(0x301A, 0x1990);
  to_next_edge();
  for (int n = 0; n < 200; ++n) pins.skip(1000);
  pins.set_trigger(true);
  to_next_edge();
  expect_bands(frame, 990 * kRow + 200'001 * kClock + 108 * kRow, 100);
}

TEST(SensorFlicker, RefusesALampThatCannotExist) {
  Ar0132 sensor(grey_scene(1));
  EXPECT_THROW(sensor.set_flicker(50, 1.5), std::invalid_argument);
  EXPECT_THROW(sensor.set_flicker(-50, 0.5), std::invalid_argument);
  EXPECT_THROW(sensor.set_flicker(50, NAN), std::invalid_argument);
}

}  // namespace
}  // namespace ifp::test
