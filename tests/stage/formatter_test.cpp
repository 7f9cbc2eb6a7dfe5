#include "model/output/formatter.h"

#include <gtest/gtest.h>

#include "tests/stage/formatter_fixture.h"
#include "tests/support/formats.h"

namespace ifp::test {
namespace {

class FormatterRtl : public FormatterFixture {
 protected:
  // With every switch thrown at random.
  void choose(int pixels, int bus_bits, int framing, int width, int height) {
    port = random.settings("formatter").formatter;
    port.enable = 1;
    port.composite_only = 0;
    port.pixels = pixels;
    port.bus_bits = bus_bits;
    port.framing = framing;
    port.width = width;
    port.height = height;
    port.left = port.top = 0;
    port.mono = random.chance(0.2);
    port.gate_clock &= framing == kValidPinsFraming;
    port.external_clock = framing >= k525Framing;
  }

  // No faster than the port.
  tb::Pacing pacing() {
    tb::Pacing any = random.pacing();
    any.line_gap += port.width + kLeastPortBlanking;
    return any;
  }

  // Puts the picture in the raster, and the cue that many lines before it.
  void place(int lines_early) {
    const Raster& raster = raster_of(port.framing);
    port.left = 2 * random.edgy(0, (raster.width - port.width) / 2);
    port.top = 2 * random.edgy(0, (raster.height - port.height) / 2);
    port.cue = (raster.first_active_line - 1 + port.top / raster.fields - lines_early) *
               raster.line_clocks;
  }

  // In step with the raster, on a core clock of 74.25 MHz.
  tb::Pacing raster_pacing() const {
    const Raster& raster = raster_of(port.framing);
    const int64_t clocks = int64_t{74'250'000} * raster.line_clocks / raster.fields / raster.hz;
    return {.line_gap = static_cast<int>(clocks) - port.width};
  }

  void expect_black() {
    const tb::VideoFrame frame = bench.next_frame();
    scoreboard.compare_port(frames++, model::black_frame(port, frame.field), frame);
  }
};

TEST_F(FormatterRtl, MatchesTheModelInEveryFormatOutsideARaster) {
  for (int round = 0; round < 24; ++round) {
    for (const auto& [pixels, bus_bits, framing] : kPortModes) {
      const int width = random.edgy(1, 70);
      choose(pixels, bus_bits, framing, width, random.edgy(1, 12));
      port.msb_align = round & 1;
      port.swap_bytes = round >> 1 & 1;
      port.swap_colors = round >> 2 & 1;
      bench.start(settings);
      for (int frame = 0; frame < 2; ++frame) {
        const Picture picture = random_picture();
        bench.send(picture, pacing(), port.height);
        expect_frame(picture);
      }
    }
  }
  EXPECT_EQ(bench.frames_missed(), 0);
}

TEST_F(FormatterRtl, IsBusyWithALonePixelFromTheClockThatItArrives) {
  choose(kRgb565Pixels, 16, kValidPinsFraming, 1, 1);
  bench.start(settings);
  bench.send(random_picture(), {.line_gap = 0}, 1);
  for (int clock = 0; clock < kLeastPortBlanking; ++clock, bench.wait(1))
    ASSERT_TRUE(bench.busy()) << clock;
}

TEST_F(FormatterRtl, AnAbortedFrameIsFinishedInBlack) {
  for (int round = 0; round < 60; ++round) {
    const int width = random.edgy(1, 70), height = random.uniform(2, 12);
    choose(kYcbcrPixels, round % 3 == 0 ? 8 : 16, round % 2, width, height);
    bench.start(settings);
    const auto picture = std::get<ColorImage>(random_picture());
    const int rows = random.edgy(1, height - 1);
    bench.send(picture, pacing(), rows);
    bench.abort();
    expect_frame(black_from(picture, rows));
    bench.send(picture, pacing(), height);
    expect_frame(picture);
  }
  EXPECT_EQ(bench.frames_missed(), 0);
}

TEST_F(FormatterRtl, ASourceThatOutrunsThePortGivesWholeLinesAndThenBlack) {
  choose(kYcbcrPixels, 8, kValidPinsFraming, 1280, 24);
  bench.start(settings);
  const auto picture = std::get<ColorImage>(random_picture());
  bench.send(picture, {}, port.height);
  // The FIFO gains half a line on each, and holds 6.4.
  expect_frame(black_from(picture, 11));
  EXPECT_EQ(bench.frames_missed(), 1);
  bench.send(picture, pacing(), port.height);
  expect_frame(picture);
}

TEST_F(FormatterRtl, EachRasterCarriesItsPictureAndThenBlack) {
  for (int round = 0; round < 2 * std::ssize(kRasters); ++round) {
    const int framing = k720p60Framing + round / 2;
    const Raster& raster = raster_of(framing);
    const int bus_bits = (round % 2 == 0 ? 20 : 16) / raster.fields;
    const bool fills = round % 8 == 0;
    const int width = fills ? raster.width : random.uniform(1, raster.width);
    choose(kYcbcrPixels, bus_bits, framing, width, fills ? raster.height : random.uniform(2, 99));
    port.invert_clock = round % 2;
    place(2);
    bench.start(settings);
    for (int field = 0; field < raster.fields; ++field) {
      const Picture picture = random_picture();
      bench.wait_for_cue();
      bench.send(picture, raster_pacing(), port.height);
      expect_frame(picture);
    }
    if (fills) expect_black();
  }
  bench.stop();
  EXPECT_EQ(bench.frames_missed(), 0);
}

TEST_F(FormatterRtl, ARasterDropsAFrameThatIsOutOfStepAndPadsOneThatFallsBehind) {
  choose(kYcbcrPixels, 20, k720p60Framing, 100, 20);
  place(12);
  bench.start(settings);
  const auto picture = std::get<ColorImage>(random_picture());
  bench.wait_for_cue();
  bench.send(picture, raster_pacing(), port.height);
  expect_black();
  EXPECT_EQ(bench.frames_missed(), 1);

  // At half the pace, two lines of slack last for three rows.
  bench.wait_for_cue();
  bench.wait(10 * 1650);
  bench.send(picture, {.line_gap = 2 * 1650 - port.width}, port.height);
  expect_frame(black_from(picture, 3));
  EXPECT_GT(bench.frames_missed(), 1);
}

TEST(FormatterCodes, BlankLinesRunOnWhileNoFrameComes) {
  int codes = 0, zeros = 0;
  tb::FormatterBench bench(test_seed(), [&](const tb::PortPins& pins, uint64_t) {
    codes += pins.dout == 0xFFFF;
    zeros += codes != 0 && pins.dout == 0;
  });
  Settings settings;
  settings.formatter.framing = kCodesFraming;
  settings.formatter.width = 16;
  bench.start(settings);
  bench.wait(2000);
  EXPECT_GT(codes, 40);
  EXPECT_NEAR(zeros, 2 * codes, 2) << "only a code has words of 0";
}

}  // namespace
}  // namespace ifp::test
