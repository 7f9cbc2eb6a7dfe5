// The formatter's part that only the AS0260 has.

#include <gtest/gtest.h>

#include "model/output/formatter.h"
#include "tb/harness/formatter_bench.h"
#include "tb/harness/scoreboard.h"
#include "tests/support/byte_formats.h"
#include "tests/support/random.h"
#include "tests/support/seed.h"

namespace ifp::test {
namespace {

class ByteFormatsRtl : public testing::Test {
 protected:
  void TearDown() override { EXPECT_EQ(scoreboard.mismatches(), 0) << scoreboard.first_failure(); }

  void start(const FormatterSettings& format, int width, int height) {
    port = format;
    port.width = width;
    port.height = height;
    port.swap_bytes = random.chance(0.5);
    port.swap_colors = random.chance(0.5);
    port.mono = random.chance(0.1);
    port.gate_clock = random.chance(0.5);
    bench.start(settings);
  }

  Picture random_picture() {
    Picture picture = random.color(10, port.width, port.height);
    if (is_bayer(port.pixels)) picture = random.bayer(12, port.width, port.height);
    std::visit([](auto& image) { image.order = {}; }, picture);
    return picture;
  }

  void send(const Picture& picture, int rows) {
    tb::Pacing pacing = random.pacing();
    pacing.line_gap += 2 * (port.width + kLeastPortBlanking);
    bench.send(picture, pacing, rows);
  }

  void expect_frame(const Picture& picture) {
    scoreboard.compare_port(frames++, model::formatter(picture, port, 0), bench.next_frame());
  }

  void pass_frame() {
    const Picture picture = random_picture();
    send(picture, port.height);
    expect_frame(picture);
  }

  Random random{test_seed()};
  tb::Scoreboard scoreboard{test_seed()};
  tb::FormatterBench bench{test_seed()};
  Settings settings;
  FormatterSettings& port = settings.formatter;
  int frames = 0;
};

TEST_F(ByteFormatsRtl, MatchTheModelOnBothPorts) {
  for (int round = 0; round < 16; ++round) {
    for (FormatterSettings format : as0260_formats()) {
      const bool paired = format.packing == kM420Packing;
      const int width = round == 0 ? 1920 : random.edgy(1, 70), height = random.edgy(1, 6);
      format.walking_ones = round % 4 == 3;
      start(format, width + (paired & width), height + (paired & height));
      pass_frame();
      pass_frame();
    }
  }
  EXPECT_EQ(bench.frames_missed(), 0);
}

TEST_F(ByteFormatsRtl, AnAbortedFrameIsFinishedInBlack) {
  for (int round = 0; round < 20; ++round) {
    FormatterSettings format = {.bus_bits = 8};
    format.serial = round % 2;
    format.packing = round % 4 < 2 ? kM420Packing : kUsualPacking;
    start(format, 2 * random.edgy(1, 30), 8);
    auto picture = std::get<ColorImage>(random_picture());
    const int rows = random.edgy(1, 7);
    // M420 loses the chroma of a pair of rows that is not whole.
    for (int x = 0; x < picture.width; ++x) picture(x, rows - 1) = color_pixel(x, 512, 512);
    send(picture, rows);
    bench.abort();
    std::fill(picture.pixels.begin() + rows * picture.width, picture.pixels.end(),
              color_pixel(64, 512, 512));
    expect_frame(picture);
    pass_frame();
  }
}

}  // namespace
}  // namespace ifp::test
