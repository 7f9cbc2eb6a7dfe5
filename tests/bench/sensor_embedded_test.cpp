// The register and statistics rows around the sensor's picture.
#include <gmock/gmock.h>

#include "tb/devices/ar0132_pins.h"
#include "tb/devices/parallel_receiver.h"
#include "tests/bench/sensor_frames.h"

namespace ifp::test {
namespace {

using testing::Each;
using testing::ElementsAre;

constexpr uint16_t kNoRows = 0x1802, kStatisticsRows = 0x1882, kRegisterRows = 0x1902,
                   kAllRows = 0x1982;

// Plays two rows in which each code takes a quarter of the pixels.
tb::Ar0132 playing(uint16_t rows, int width, std::vector<int32_t> codes = {1, 2, 3, 4},
                   uint16_t mode = kLinear) {
  BayerImage cell(2, 2, 12);
  cell.pixels = std::move(codes);
  tb::Ar0132 sensor = started(cell, kIdeal, mode);
  set_window(sensor, width, 2);
  sensor.write(0x3064, rows);
  return sensor;
}

std::vector<int32_t> part(const BayerImage& frame, int x, int y, int count) {
  return {&frame(x, y), &frame(x, y) + count};
}

int first_row_register(const BayerImage& frame, int address) {
  const int x = 6 + 2 * (address - 0x3000);
  return frame(x, 0) << 4 | frame(x + 2, 0) >> 4;
}

int statistic(const BayerImage& frame, int index, int y) {
  return frame(2 + 2 * index, y) << 8 | frame(3 + 2 * index, y) >> 2;
}

TEST(SensorEmbedded, EachBitAddsItsRowsUntilAReset) {
  for (const auto& [rows, column] : {std::pair{kNoRows, std::vector{1, 3}},
                                     {kRegisterRows, {0x0A0, 0x0A0, 1, 3}},
                                     {kStatisticsRows, {1, 3, 0x0B0, 0x0B0}},
                                     {kAllRows, {0x0A0, 0x0A0, 1, 3, 0x0B0, 0x0B0}}}) {
    tb::Ar0132 sensor = playing(rows, 4);
    const BayerImage& frame = sensor.next_frame();
    ASSERT_EQ(frame.height, column.size());
    ASSERT_EQ(frame.pixels.size(), 4 * column.size());
    for (int y = 0; y < frame.height; ++y) EXPECT_EQ(frame(0, y), column[y]);
    sensor.reset();
    EXPECT_EQ(sensor.timing().rows_sent(), sensor.timing().height);
  }
}

TEST(SensorEmbedded, RegisterRowsAreTaggedAndPadded) {
  tb::Ar0132 sensor = playing(kRegisterRows, 640);
  sensor.write(0x312E, 0x1234);
  const BayerImage& frame = sensor.next_frame();
  EXPECT_THAT(part(frame, 0, 0, 9),
              ElementsAre(0x0A0, 0xAA0, 0x300, 0xA50, 0, 0x5A0, 0x240, 0x5A0, 0));
  EXPECT_EQ(first_row_register(frame, 0x312E), 0x1234);
  EXPECT_THAT(part(frame, 613, 0, 27), Each(0x070));
  EXPECT_THAT(part(frame, 0, 1, 5), ElementsAre(0x0A0, 0xAA0, 0x310, 0xA50, 0x360));
  EXPECT_THAT(part(frame, 281, 1, 8),
              ElementsAre(0xAA0, 0x310, 0xA50, 0xD00, 0x5A0, 0, 0x5A0, 0x010));
  EXPECT_THAT(part(frame, 379, 1, 3), ElementsAre(0x5A0, 0, 0x070));
}

TEST(SensorEmbedded, RegisterRowsShowWhatTookTheFrame) {
  tb::Ar0132 sensor = playing(kRegisterRows, 640);
  sensor.next_frame();
  sensor.write(0x3012, 100);
  sensor.write(0x305E, 64);
  for (const auto& expected : {std::array{2, kRowsPerMs, 32}, {3, 100, 64}}) {
    const BayerImage& frame = sensor.next_frame();
    EXPECT_EQ((std::array{first_row_register(frame, 0x303A), first_row_register(frame, 0x3012),
                          first_row_register(frame, 0x305A)}),
              expected);
  }
}

TEST(SensorEmbedded, StatisticsCountLinearLight) {
  // At 16x/16x these codes stand for about 100, 5200, 66500 and 2^20.
  tb::Ar0132 sensor = playing(kAllRows, 2100, {100, 2098, 3041, 4000}, kHdr16x16);
  const BayerImage& frame = sensor.next_frame();
  EXPECT_THAT(part(frame, 0, 4, 6), ElementsAre(0x0B0, 0x1EC << 2, 0, 1 << 2, 0, 0));
  for (int bin = 0; bin < 244; ++bin) {
    const bool lit = bin == 1 || bin == 66 || bin == 184 || bin == 243;
    EXPECT_EQ(statistic(frame, 2 + bin, 4), lit ? 1050 : 0) << bin;
  }
  EXPECT_EQ(frame(494, 4), 0x070);
  EXPECT_NEAR(statistic(frame, 0, 5), (100 + 5200 + 66500 + (1 << 20)) / 4.0, 300);
}

TEST(SensorEmbedded, RowsComeOutOfTheBlanking) {
  constexpr int kLine = 30;
  // The shorter frame has no room for six rows and a blank one.
  for (const auto& [programmed, rows] : {std::pair{50, 50}, {5, 7}}) {
    tb::Ar0132 sensor = playing(kAllRows, 8);
    sensor.write(0x300C, kLine);
    sensor.write(0x300A, programmed);
    sensor.write(0x3012, 2);
    tb::Ar0132Pins pins(sensor);
    BayerImage announced;
    pins.on_frame = [&](const BayerImage& frame) { announced = frame; };
    tb::ParallelReceiver receiver;
    for (int n = 0; n <= rows * kLine; ++n) {
      const tb::SensorPins out = pins.clock();
      ASSERT_EQ(receiver.clock(out.fv, out.lv, out.data), n == rows * kLine);
    }
    EXPECT_EQ(receiver.frame().height, 6);
    EXPECT_THAT(receiver.frame().pixels, testing::ElementsAreArray(announced.pixels));

    constexpr int kFrameValid = 5 * kLine + 8 + 12;
    EXPECT_EQ(pins.clocks_to_next_change(), rows * kLine - kFrameValid);
    EXPECT_TRUE(pins.skip(pins.clocks_to_next_change()).fv);
    EXPECT_EQ(pins.clocks_to_next_change(), kFrameValid);
  }
}

}  // namespace
}  // namespace ifp::test
