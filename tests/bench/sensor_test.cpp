// Registers are given by number here, so that a wrong address in the sensor shows.
#include <gmock/gmock.h>

#include <cmath>
#include <map>
#include <set>

#include "tests/bench/sensor_frames.h"

namespace ifp::test {
namespace {

using tb::Ar0132;
using tb::ar0132::Compander;
using tb::ar0132::Companding;
using testing::ElementsAre;

TEST(SensorCompanding, MeetsTheCheckValuesAt16x16) {
  const Compander curve({.hdr = true, .ratio1 = 16, .ratio2 = 16}, Companding::kTo12Bits);
  const std::pair<float, int> points[] = {{2047, 2047},  {2048, 2048},    {2079, 2048},
                                          {2080, 2049},  {2112, 2049},    {65536, 3040},
                                          {66560, 3041}, {1048576, 4000}, {1e9, 4000}};
  for (const auto& [linear, code] : points) EXPECT_EQ(curve.code(linear), code) << linear;
}

TEST(SensorCompanding, TopCodeFollowsTheRatiosAndTheMode) {
  const int tops[3][3] = {{3712, 3840, 3904}, {3776, 3904, 3968}, {3808, 3936, 4000}};
  for (int first = 0; first < 3; ++first) {
    for (int second = 0; second < 3; ++second) {
      Ar0132 sensor = started(grey_scene(3e38F), kIdeal, first << 2 | second << 4);
      EXPECT_EQ(sensor.next_frame()(0, 0), tops[first][second]);
    }
  }
  Ar0132 sensor = started(grey_scene(1e6), kIdeal, kHdr16x16);
  sensor.write(0x31D0, 3);
  EXPECT_EQ(sensor.next_frame()(0, 0), 11776 / 4);
  sensor.write(0x31D0, 0);
  EXPECT_EQ(sensor.next_frame()(0, 0), 4095);
  EXPECT_EQ(started(grey_scene(1e6)).next_frame()(0, 0), 4095);
}

TEST(SensorCompanding, ComesAfterThePedestal) {
  Ar0132 sensor = started(grey_scene((2048 + 640 - kPedestal) / 700.0F), kIdeal, kHdr16x16);
  EXPECT_EQ(sensor.next_frame()(0, 0), 2048 + 640 / 64);
}

TEST(SensorRegisters, IdentityLockFrameCountAndSoftReset) {
  Ar0132 sensor = started(grey_scene(0));
  sensor.write(0x3000, 0);
  EXPECT_EQ(sensor.read(0x3000), 0x2400);
  sensor.write(0x301E, 200);
  EXPECT_EQ(sensor.next_frame()(0, 0), 168);
  sensor.write(0x301A, kSensorStreaming & ~8);
  sensor.write(0x301E, 200);
  EXPECT_EQ(sensor.next_frame()(0, 0), 200);
  EXPECT_EQ(sensor.read(0x303A), 2);

  sensor.write(0x301A, 1);
  EXPECT_FALSE(sensor.streaming());
  EXPECT_EQ(sensor.read(0x301A), kSensorIdle);
  EXPECT_EQ(sensor.read(0x301E), 168);
  EXPECT_EQ(sensor.read(0x303A), 0);
}

TEST(SensorRegisters, PllAndLengthsSetTheTiming) {
  Ar0132 sensor(grey_scene(1), {.extclk_hz = 24e6});
  sensor.write(0x3030, 99);
  sensor.write(0x302E, 4);
  set_window(sensor, 1280, 720, 4, 120);
  sensor.write(0x300A, 750);
  EXPECT_THAT(sensor.timing(), testing::FieldsAre(1280, 720, 1650, 750, 74.25e6, 0, 0, 1));
  sensor.write(0x3012, 900);
  EXPECT_EQ(sensor.timing().frame_length, 901);
  sensor.write(0x302C, 2);
  sensor.write(0x302A, 4);
  EXPECT_EQ(sensor.timing().pixel_clock_hz, 74.25e6);
  sensor.write(0x30B0, 0x5300);
  EXPECT_EQ(sensor.timing().pixel_clock_hz, 24e6);
}

TEST(SensorRegisters, EachGainScalesItsPixels) {
  Ar0132 sensor = started(grey_scene(0.1F));
  EXPECT_THAT(next_cell(sensor), ElementsAre(70, 38, 48, 70));
  sensor.write(0x3056, 0x40);
  sensor.write(0x305A, 0x60);
  sensor.write(0x3058, 0x80);
  sensor.write(0x305C, 0x10);
  EXPECT_THAT(next_cell(sensor), ElementsAre(140, 114, 193, 35));
  sensor.write(0x305E, 0x30);
  EXPECT_THAT(next_cell(sensor), ElementsAre(105, 57, 72, 105));
  sensor.write(0x30B0, 0x1320);
  EXPECT_EQ(next_cell(sensor)[0], 420);
  sensor.write(0x3100, 4);
  EXPECT_EQ(next_cell(sensor)[0], 1176);
  sensor.set_light(0.5);
  EXPECT_EQ(next_cell(sensor)[0], 588);
}

TEST(SensorLatency, ExposureTakesTwoFramesAndGainOneUnlessWrittenWithIt) {
  Ar0132 sensor = started(grey_scene(0.1F));
  EXPECT_THAT(next_greens(sensor, 1), ElementsAre(70));
  sensor.write(0x3012, 2 * kRowsPerMs);
  EXPECT_THAT(next_greens(sensor, 3), ElementsAre(70, 140, 140));
  sensor.write(0x305E, 0x40);
  EXPECT_THAT(next_greens(sensor, 2), ElementsAre(280, 280));
  sensor.write(0x305E, 0x60);
  sensor.write(0x3012, 3 * kRowsPerMs);
  EXPECT_THAT(next_greens(sensor, 3), ElementsAre(280, 630, 630));

  sensor.write(0x3012, kRowsPerMs);
  sensor.write(0x301A, kSensorIdle);
  sensor.write(0x301A, kSensorStreaming);
  EXPECT_THAT(next_greens(sensor, 1), ElementsAre(210));
}

TEST(SensorLatency, RequestsInSuccessiveFramesStayApart) {
  Ar0132 sensor = started(grey_scene(0.1F));
  std::vector<int> greens;
  for (int factor = 2; factor < 7; ++factor) {
    greens.push_back(next_cell(sensor)[0]);
    sensor.write(0x3012, factor * kRowsPerMs);
    sensor.write(0x305E, factor * 0x20);
  }
  EXPECT_THAT(greens, ElementsAre(70, 70, 70 * 4, 70 * 9, 70 * 16));
}

TEST(SensorLatency, DelaysAreSettings) {
  Ar0132 sensor = started(grey_scene(0.1F),
                          {.noise = false, .shading = 0, .exposure_delay = 3, .gain_delay = 2});
  sensor.next_frame();
  sensor.write(0x305E, 0x40);
  EXPECT_THAT(next_greens(sensor, 2), ElementsAre(70, 140));
  sensor.write(0x3012, 2 * kRowsPerMs);
  EXPECT_THAT(next_greens(sensor, 3), ElementsAre(140, 140, 280));
}

TEST(SensorOptics, StatedGainsAndMatrixRecoverTheScene) {
  Ar0132 sensor = started(flat_scene({4, 1, 2}));
  const std::vector<int> cell = next_cell(sensor);
  const double red = cell[1] * 1.85 / 700, green = cell[0] / 700.0, blue = cell[2] * 1.45 / 700;
  EXPECT_NEAR(1.60 * red - 0.46 * green - 0.14 * blue, 4, 0.005);
  EXPECT_NEAR(-0.28 * red + 1.52 * green - 0.24 * blue, 1, 0.005);
  EXPECT_NEAR(-0.54 * green + 1.54 * blue, 2, 0.005);
}

TEST(SensorOptics, EachSiteHasItsOwnCornerShading) {
  const BayerImage frame = started(grey_scene(4), {.noise = false}).next_frame();
  EXPECT_NEAR(frame(0, 0) - kPedestal, 2800 / 1.30, 0.5);
  EXPECT_NEAR(frame(15, 0) - kPedestal, 2800 / 1.85 / 1.36, 0.5);
  EXPECT_NEAR(frame(0, 15) - kPedestal, 2800 / 1.45 / 1.27, 0.5);
  EXPECT_NEAR(frame(15, 15) - kPedestal, 2800 / 1.31, 0.5);
}

TEST(SensorOptics, MirrorAndFlipKeepTheOrderAndAnOddStartChangesIt) {
  tb::Scene scene(2, 2, 0);
  scene(0, 0) = {1, 1, 1};
  Ar0132 sensor = started(scene);
  for (int mode = 0; mode < 4; ++mode) {
    sensor.write(0x3040, mode << 14);
    const BayerImage& frame = sensor.next_frame();
    EXPECT_EQ(frame.order, BayerOrder::kGrbg);
    for (int corner = 0; corner < 4; ++corner) {
      EXPECT_EQ(frame(corner % 2 * 14, corner / 2 * 14) - kPedestal, corner == mode ? 700 : 0);
    }
  }
  sensor.write(0x3040, 0);
  set_window(sensor, 16, 16, 1, 0);
  EXPECT_EQ(next_cell(sensor)[0], 378);
  EXPECT_EQ(sensor.next_frame().order, BayerOrder::kRggb);
}

// The mean and deviation of the green pixels' codes.
std::pair<double, double> green_statistics(const BayerImage& frame) {
  double sum = 0, squares = 0;
  for (int y = 0; y < frame.height; ++y) {
    for (int x = y % 2; x < frame.width; x += 2) {
      sum += frame(x, y);
      squares += frame(x, y) * frame(x, y);
    }
  }
  const double count = frame.pixels.size() / 2.0;
  return {sum / count, std::sqrt(squares / count - std::pow(sum / count, 2))};
}

TEST(SensorNoise, FollowsShotAndReadNoise) {
  constexpr double kRounding = 1.0 / 12;
  const auto expect = [](double signal, uint16_t mode, int gain_code, double mean,
                         double variance) {
    Ar0132 sensor = started(grey_scene(signal / 700), {.defect_rate = 0, .shading = 0}, mode, 200);
    sensor.write(0x30B0, 0x1300 | gain_code << 4);
    const auto [actual_mean, deviation] = green_statistics(sensor.next_frame());
    const double expected = std::sqrt(variance + kRounding);
    EXPECT_NEAR(actual_mean, mean, 0.03 * expected) << signal;
    EXPECT_NEAR(deviation, expected, 0.02 * expected) << signal;
  };
  expect(0, kLinear, 0, kPedestal, 1.5 * 1.5);
  expect(0, kLinear, 3, kPedestal, 9.6 * 9.6 + 0.9 * 0.9);
  expect(1400, kLinear, 0, kPedestal + 1400, 1400 / 3.5 + 2.25);
  expect(350, kLinear, 2, kPedestal + 1400, 16 * (100 + 1.44) + 0.81);
  // From T2 and T3, where a code spans four of that exposure's own.
  expect(16 * 1400, kHdr16x16, 0, 2048 + (16 * 1400 + kPedestal - 2048) / 64.0, 402.25 / 16);
  expect(256 * 1400, kHdr16x16, 0, 3040 + (256 * 1400 + kPedestal - 65536) / 1024.0, 402.25 / 16);
}

TEST(SensorNoise, DependsOnlyOnSeedPixelAndFrame) {
  Ar0132 sensor = started(grey_scene(1), {.shading = 0});
  const BayerImage first = sensor.next_frame();
  EXPECT_NE(sensor.next_frame(), first);
  EXPECT_NE(started(grey_scene(1), {.seed = 2, .shading = 0}).next_frame(), first);

  sensor.write(0x301A, kSensorIdle);
  set_window(sensor, 8, 8, 4, 2);
  sensor.write(0x301A, kSensorStreaming);
  const BayerImage& part = sensor.next_frame();
  EXPECT_EQ(part, make_image(part, 12, [&](int x, int y) { return first(x + 4, y + 2); }));
}

TEST(SensorNoise, DefectsAreRareFixedAndOfEveryKind) {
  Ar0132 sensor = started(grey_scene(1), {.shading = 0}, kLinear, 1000);
  const auto next_defects = [&] {
    std::map<int, char> defects;
    const BayerImage& frame = sensor.next_frame();
    for (int n = 0; n < 1000 * 1000; ++n) {
      const int code = frame.pixels[n];
      if (code < 250 || code > 1200) defects[n] = code == 0 ? 'm' : code < 250 ? 'd' : 'h';
    }
    return defects;
  };
  const auto defects = next_defects();
  EXPECT_NEAR(defects.size(), 50, 20);
  EXPECT_EQ(next_defects(), defects);
  std::set<char> kinds;
  for (const auto& [place, kind] : defects) kinds.insert(defects.contains(place + 2) ? 'p' : kind);
  EXPECT_THAT(kinds, ElementsAre('d', 'h', 'm', 'p'));
}

TEST(SensorNoise, OnlyMarkedDefectsReadZero) {
  Ar0132 sensor = started(grey_scene(0), {.defect_rate = 0});
  sensor.write(0x301A, kSensorStreaming & ~8);
  sensor.write(0x301E, 0);
  EXPECT_THAT(sensor.next_frame().pixels, testing::Each(testing::Gt(0)));
}

TEST(SensorPlayback, SendsTheTopLeftUnchanged) {
  const BayerImage codes = make_image(BayerImage(64, 64, 12, BayerOrder::kBggr), 12,
                                      [](int x, int y) { return 64 * y + x; });
  Ar0132 sensor = started(codes, {}, kHdr16x16, 64);
  sensor.write(0x305E, 0x80);
  EXPECT_EQ(sensor.next_frame(), codes);
  set_window(sensor, 2, 2, 6, 6);
  EXPECT_THAT(sensor.next_frame().pixels, ElementsAre(0, 1, 64, 65));
  EXPECT_THROW(Ar0132(make_image(codes, 13, [](int, int) { return 4096; })), std::invalid_argument);
}

}  // namespace
}  // namespace ifp::test
