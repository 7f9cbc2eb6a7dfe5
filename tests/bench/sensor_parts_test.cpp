// The sensor's relatives and its side functions, by register number.
#include <gmock/gmock.h>

#include "tests/bench/sensor_frames.h"

namespace ifp::test {
namespace {

using tb::Ar0132;
using tb::SensorPart;
using testing::ElementsAre;
using testing::Pair;

Ar0132 started_part(SensorPart part, float grey, uint16_t mode) {
  return started(grey_scene(grey), {.noise = false, .shading = 0, .part = part}, mode);
}

TEST(SensorParts, EachHasItsIdUnlessOverridden) {
  const auto id_after_reset = [](const tb::SensorOptions& options) {
    Ar0132 sensor(grey_scene(1), options);
    sensor.write(0x301A, 1);
    return sensor.read(0x3000);
  };
  EXPECT_EQ(id_after_reset({.part = SensorPart::kAr0130}), 0x2402);
  EXPECT_EQ(id_after_reset({.part = SensorPart::kAr0140}), 0x0051);
  EXPECT_EQ(id_after_reset({.id = 0x1234}), 0x1234);
}

TEST(SensorParts, Ar0130IsAlwaysLinearAndHasAnExtraGain) {
  Ar0132 sensor = started_part(SensorPart::kAr0130, 4, kHdr16x16);
  EXPECT_EQ(next_cell(sensor)[0], 2800);
  sensor.write(0x3EE4, 0x0100);
  EXPECT_EQ(next_cell(sensor)[0], 3500);
  sensor.set_light(100);
  EXPECT_EQ(sensor.next_frame()(0, 0), 4095);
  EXPECT_EQ(sensor.limit_violations(), 0);
}

TEST(SensorParts, Ar0140HasItsOwnArrayAndGains) {
  EXPECT_EQ(Ar0132(grey_scene(1), {.part = SensorPart::kAr0140}).timing().height, 800);
  Ar0132 sensor = started_part(SensorPart::kAr0140, 0.1F, kLinear);
  EXPECT_EQ(sensor.read(0x305E), 0x80);
  sensor.write(0x30B0, 0x1330);
  EXPECT_EQ(next_cell(sensor)[0], 70);
  sensor.write(0x305E, 0x7FF);
  EXPECT_EQ(next_cell(sensor)[0], 1119);
  sensor.write(0x305E, 0x80);
  sensor.write(0x3060, 0x2C);
  EXPECT_EQ(next_cell(sensor)[0], 70 * 4 * 32 / 20);
}

TEST(SensorParts, Ar0140CompandsTwoExposuresOnlyWhenAskedTwice) {
  const int tops[] = {2944, 3008, 3040};
  for (int ratio = 0; ratio < 3; ++ratio) {
    Ar0132 sensor = started_part(SensorPart::kAr0140, 1e6, 0x20 | ratio << 2);
    EXPECT_EQ(sensor.next_frame()(0, 0), 4095);
    sensor.write(0x31AC, 0x100C);
    EXPECT_EQ(sensor.next_frame()(0, 0), tops[ratio]);
    sensor.write(0x31D0, 0);
    EXPECT_EQ(sensor.next_frame()(0, 0), 4095);
  }
  Ar0132 sensor = started_part(SensorPart::kAr0140, (2048 + 6400 - kPedestal) / 700.0F, 0x08);
  sensor.write(0x31AC, 0x100C);
  EXPECT_EQ(sensor.next_frame()(0, 0), 2048 + 6400 / 64);
}

BayerImage numbered_codes(int width, int height) {
  return make_image(BayerImage(width, height, 12, BayerOrder::kGrbg), 12,
                    [](int x, int y) { return 10 * y + x; });
}

TEST(SensorReversal, ATrueOneMovesEveryPixelAndTheOrder) {
  const tb::Scene scene = make_image(tb::Scene(4, 4, 0), 0, [](int x, int y) {
    return std::array<float, 3>{0.3F * x, 0.2F * y, 1};
  });
  for (const tb::Subject& subject : {tb::Subject(scene), tb::Subject(numbered_codes(16, 16))}) {
    const auto take = [&](int mode) {
      Ar0132 sensor = started(subject, {.defect_rate = 0.05, .reversal_keeps_bayer = false});
      sensor.write(0x3040, mode << 14);
      return sensor.next_frame();
    };
    const BayerImage plain = take(0);
    const BayerOrder orders[] = {plain.order, BayerOrder::kRggb, BayerOrder::kBggr,
                                 BayerOrder::kGbrg};
    for (int mode = 1; mode < 4; ++mode) {
      BayerImage expected = make_image(plain, 12, [&](int x, int y) {
        return plain((mode & 1) != 0 ? 15 - x : x, (mode & 2) != 0 ? 15 - y : y);
      });
      expected.order = orders[mode];
      EXPECT_EQ(take(mode), expected) << mode;
    }
  }
}

TEST(SensorReversal, APlayedFrameKeepsItsOrderAndItsEdges) {
  Ar0132 sensor = started(numbered_codes(6, 4));
  set_window(sensor, 6, 2);
  sensor.write(0x3040, 0x4000);
  EXPECT_THAT(sensor.next_frame().pixels, ElementsAre(4, 5, 4, 3, 2, 1, 14, 15, 14, 13, 12, 11));
  set_window(sensor, 3, 4);
  sensor.write(0x3040, 0xC000);
  const BayerImage& frame = sensor.next_frame();
  EXPECT_THAT(frame.pixels, ElementsAre(22, 21, 20, 32, 31, 30, 22, 21, 20, 12, 11, 10));
  EXPECT_EQ(frame.order, BayerOrder::kGrbg);
}

TEST(SensorScene, ChangesBetweenFrames) {
  Ar0132 sensor = started(numbered_codes(2, 2));
  sensor.set_scene(grey_scene(1));
  EXPECT_EQ(next_cell(sensor)[0], 700);
  sensor.set_scene(grey_scene(2));
  EXPECT_THROW(sensor.set_scene({}), std::invalid_argument);
  EXPECT_EQ(next_cell(sensor)[0], 1400);
}

TEST(SensorSequencer, CollectsWordsUntilARewindOrAReset) {
  Ar0132 sensor(grey_scene(1));
  sensor.write(0x3086, 1);
  sensor.write(0x3088, 0x8000);
  for (const uint16_t word : {7, 7, 9}) sensor.write(0x3086, word);
  EXPECT_THAT(sensor.sequencer(), ElementsAre(7, 7, 9));
  sensor.write(0x301A, 1);
  EXPECT_THAT(sensor.sequencer(), ElementsAre());
}

TEST(SensorFuses, AreReadOnlyAndFollowTheSeed) {
  Ar0132 sensor(grey_scene(1));
  for (uint16_t fuse = 0x31F4; fuse <= 0x31FA; fuse += 2) {
    sensor.write(fuse, 0);
    EXPECT_NE(sensor.read(fuse), 0);
    EXPECT_EQ(sensor.read(fuse), Ar0132(grey_scene(1)).read(fuse));
    EXPECT_NE(sensor.read(fuse), Ar0132(grey_scene(1), {.seed = 2}).read(fuse));
  }
}

TEST(SensorThermometer, ReadsTrueThroughItsCalibrationOnceOn) {
  for (const SensorPart part : {SensorPart::kAr0132, SensorPart::kAr0130}) {
    Ar0132 sensor(grey_scene(1), {.part = part});
    for (const uint16_t control : {0x01, 0x10}) {
      sensor.write(0x30B4, control);
      EXPECT_EQ(sensor.read(0x30B2), 0);
    }
    sensor.write(0x30B4, 0x11);
    sensor.write(0x30C8, 0);
    const int at55 = sensor.read(0x30C8), at70 = sensor.read(0x30C6);
    EXPECT_EQ(at70 - at55, 21);
    const auto celsius = [&] { return 55 + 15.0 * (sensor.read(0x30B2) - at55) / (at70 - at55); };
    EXPECT_NEAR(celsius(), 40, 0.4);
    sensor.set_celsius(-33);
    EXPECT_NEAR(celsius(), -33, 0.4);
    sensor.set_celsius(1000);
    EXPECT_EQ(sensor.read(0x30B2), 1023);
  }
  Ar0132 without(grey_scene(1), {.part = SensorPart::kAr0140});
  without.write(0x30B4, 0x11);
  for (const uint16_t address : {0x30B2, 0x30C6, 0x30C8}) EXPECT_EQ(without.read(address), 0);
}

TEST(SensorWrites, AreAllReported) {
  Ar0132 sensor = started(grey_scene(1));
  std::vector<std::pair<int, int>> writes;
  sensor.on_write = [&](uint16_t address, uint16_t value) { writes.emplace_back(address, value); };
  sensor.next_frame();
  sensor.write(0x3000, 5);
  sensor.write(0x301A, 1);
  sensor.write(0x305E, 0x40);
  EXPECT_THAT(writes, ElementsAre(Pair(0x3000, 5), Pair(0x301A, 1), Pair(0x305E, 0x40)));
}

TEST(SensorLimits, CountHdrFramesOutsideThem) {
  struct Range {
    SensorPart part;
    uint16_t mode;
    int frame_length, least, most;
  };
  const Range ranges[] = {{SensorPart::kAr0132, 0x28, 990, 128, 672},
                          {SensorPart::kAr0132, 0x28, 500, 128, 455},
                          {SensorPart::kAr0132, 0x10, 990, 16, 168},
                          {SensorPart::kAr0140, 0x28, 990, 8, 672}};
  for (const Range& range : ranges) {
    const auto violations = [&](uint16_t mode, int rows) {
      Ar0132 sensor = started_part(range.part, 1, mode);
      sensor.write(0x300A, range.frame_length);
      sensor.write(0x3012, rows);
      next_greens(sensor, 2);
      return sensor.limit_violations();
    };
    EXPECT_EQ(violations(range.mode, range.least - 1), 2);
    EXPECT_EQ(violations(range.mode, range.least), 0);
    EXPECT_EQ(violations(range.mode, range.most), 0);
    EXPECT_EQ(violations(range.mode, range.most + 1), 2);
    EXPECT_EQ(violations(kLinear, range.most + 1), 0);
  }
}

}  // namespace
}  // namespace ifp::test
