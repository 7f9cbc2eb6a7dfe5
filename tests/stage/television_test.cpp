// The AP0100's part of the formatter, at its pins.

#include <gtest/gtest.h>

#include "model/common/output_format.h"
#include "model/output/composite.h"
#include "model/output/formatter.h"
#include "tb/harness/formatter_bench.h"
#include "tests/support/random.h"
#include "tests/support/seed.h"

namespace ifp::test {
namespace {

// Core clocks in a line of NTSC.
constexpr int kLine = 4719;

class TelevisionRtl : public testing::Test {
 protected:
  TelevisionRtl() {
    port.framing = k525Framing;
    port.bus_bits = 8;
    port.external_clock = port.composite = port.set_up = 1;
    port.width = 40;
    port.height = 8;
    port.left = 100;
    port.cue = 18 * 1716;
  }

  void start() {
    bench.start(settings);
    bench.dac_codes().clear();
    parallel_words = 0;
  }

  void send() {
    bench.wait_for_cue();
    bench.send(picture, {.line_gap = kLine / 2 - 40}, 8);
    bench.wait(5 * kLine);
  }

  // The DAC has sent the top of a first field, with the picture or without.
  void expect_top_of_field(bool with_picture) {
    const PortFrame words =
        with_picture ? model::formatter(picture, port, 0) : model::black_frame(port, 0);
    const std::vector<uint16_t> expected = model::composite_field(words, 0, port);
    const std::vector<uint16_t>& codes = bench.dac_codes();
    ASSERT_GT(codes.size(), 25 * 1716);
    EXPECT_TRUE(
        std::equal(codes.begin() + model::kCompositeLatency, codes.end(), expected.begin()));
  }

  // Without waiting for the end of a frame.
  void pulse_frame_sync(int clocks) {
    bench.set_frame_sync(true);
    bench.wait(clocks);
    bench.set_frame_sync(false);
    bench.wait(60);
    bench.dac_codes().clear();
  }

  Random random{test_seed()};
  const ColorImage picture = make_image(ColorImage(40, 8, 10), 10, [&](int, int) {
    return color_pixel(random.uniform(200, 1023), random.uniform(0, 1023), random.uniform(0, 1023));
  });
  int parallel_words = 0;
  tb::FormatterBench bench{
      test_seed(), [&](const tb::PortPins& pins, uint64_t) { parallel_words += pins.dout != 0; }};
  Settings settings;
  FormatterSettings& port = settings.formatter;
};

TEST_F(TelevisionRtl, TheDacCarriesWhatThePortDoes) {
  port.framing = k625Framing;
  port.cue = 21 * 1728;
  port.bus_bits = 10;
  port.swap_bytes = port.swap_colors = 1;
  port.msb_align = 0;
  start();
  send();
  expect_top_of_field(true);
  EXPECT_GT(parallel_words, 0);
}

TEST_F(TelevisionRtl, TheDacCanRunAloneAndWithoutSetUp) {
  port.composite_only = port.gate_clock = 1;
  port.set_up = 0;
  start();
  send();
  expect_top_of_field(true);
  EXPECT_EQ(parallel_words, 0);
}

TEST_F(TelevisionRtl, TheDacRestsAndFrameSyncIsIgnoredUnlessAskedFor) {
  port.composite = 0;
  start();
  bench.wait(kLine);
  bench.set_frame_sync(true);
  bench.wait(kLine);
  EXPECT_TRUE(bench.dac_codes().empty());
  EXPECT_EQ(bench.resync(), 0);
}

TEST_F(TelevisionRtl, FrameSyncStopsTheRasterAndStartsItBlackAtLine1) {
  port.resyncs = 1;
  start();
  bench.wait_for_cue();
  bench.send(picture, {}, 4);
  bench.set_frame_sync(true);
  bench.wait(200);
  EXPECT_EQ(std::tuple(bench.resync(), bench.frames_missed(), bench.busy()),
            std::tuple(1, 1, false));
  bench.dac_codes().clear();
  parallel_words = 0;
  bench.send(picture, {}, 8);
  bench.wait(kLine);
  EXPECT_EQ(bench.dac_codes().size() + parallel_words, 0);

  pulse_frame_sync(0);
  bench.wait(kLine);
  bench.set_frame_sync(true);
  send();
  EXPECT_EQ(std::pair(bench.resync(), bench.frames_missed()), std::pair(2, 3));
  expect_top_of_field(false);

  bench.end_resync();
  bench.wait(20);
  EXPECT_EQ(bench.resync(), 0) << "only an edge counts";
  bench.set_frame_sync(false);
  bench.wait(4);
  pulse_frame_sync(3);
  bench.end_resync();
  send();
  expect_top_of_field(true);
}

TEST_F(TelevisionRtl, HasRoomUntilTheFifoIsThreeQuartersFull) {
  port.width = 512;
  port.height = 40;
  start();
  const ColorImage tall = random.color(10, 512, 40);
  for (const int rows : {22, 24}) {
    bench.send(tall, {}, rows);
    bench.wait(20);
    EXPECT_EQ(bench.has_room(), rows == 22);
    bench.abort();
  }
}

}  // namespace
}  // namespace ifp::test
