// The formatter's part that only the AS0260 has.

#include "tests/support/byte_formats.h"
#include "tests/stage/formatter_fixture.h"

namespace ifp::test {
namespace {

class ByteFormatsRtl : public FormatterFixture {
 protected:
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

  void send(const Picture& picture, int rows) {
    tb::Pacing pacing = random.pacing();
    pacing.line_gap += 2 * (port.width + kLeastPortBlanking);
    bench.send(picture, pacing, rows);
  }

  void pass_frame() {
    const Picture picture = random_picture();
    send(picture, port.height);
    expect_frame(picture);
  }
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
    expect_frame(black_from(picture, rows));
    pass_frame();
  }
}

}  // namespace
}  // namespace ifp::test
