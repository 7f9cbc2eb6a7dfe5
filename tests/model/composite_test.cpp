#include "model/output/composite.h"

#include <fmt/format.h>

#include <fstream>

#include "model/firmware/ap0100/television.h"
#include "model/output/bars.h"
#include "model/output/formatter.h"
#include "tb/harness/composite_watcher.h"
#include "tb/io/picture_file.h"
#include "tests/support/files.h"
#include "tests/support/television.h"

namespace ifp::test {
namespace {

FormatterSettings port_for(bool pal, bool set_up = true) {
  FormatterSettings port;
  port.framing = pal ? k625Framing : k525Framing;
  port.bus_bits = 10;
  port.width = 720;
  port.height = raster_of(port.framing).height;
  port.set_up = set_up;
  return port;
}

std::vector<float> frame_of(const ColorImage& picture, const FormatterSettings& port,
                            int frame = 0) {
  std::vector<uint16_t> codes;
  for (int field = 0; field < 2; ++field) {
    const auto more =
        model::composite_field(model::formatter(picture, port, field), 2 * frame + field, port);
    codes.insert(codes.end(), more.begin(), more.end());
  }
  return tb::to_volts(codes);
}

tb::CompositeFrame received_bars(int pattern, const FormatterSettings& port, int frame = 0) {
  const ColorImage bars =
      model::bars(ColorImage(720, port.height, 10), firmware::fit_bars(pattern, 720, port.height));
  return tb::decode_composite(frame_of(bars, port, frame));
}

TEST(Composite, NtscBarsComeBackWithAndWithoutSetUp) {
  for (const bool set_up : {true, false}) {
    const tb::CompositeFrame frame = received_bars(kEiaEightBars, port_for(false, set_up), set_up);
    expect_standard_signal(frame.measures, false);
    EXPECT_TRUE(frame.measures.lines_without_burst.empty());
    const BarErrors errors = bar_errors(frame, 8, 0.75, 100, set_up);
    EXPECT_LT(errors.level, 2);
    EXPECT_LT(errors.degrees, 2);
  }
}

TEST(Composite, PalBarsComeBackAndTheBurstsMeander) {
  for (const int number : {0, 3}) {
    const tb::CompositeFrame frame = received_bars(kEbuEightBars, port_for(true), number);
    expect_standard_signal(frame.measures, true);
    EXPECT_EQ(frame.measures.lines_without_burst,
              (number == 0 ? std::vector{6, 310, 622, 623} : std::vector{319, 623}));
    const BarErrors errors = bar_errors(frame, 8, 1, 100);
    EXPECT_LT(errors.level, 2);
    EXPECT_LT(errors.degrees, 2);
  }
}

TEST(Composite, TheSubcarrierRunsOnThroughEveryFrame) {
  for (const bool pal : {false, true}) {
    const FormatterSettings port = port_for(pal);
    const Raster& raster = raster_of(port.framing);
    const double cycles_per_clock = (pal ? 4'433'618.75 : 39'375'000.0 / 11) / 27e6;
    for (int frame = 0; frame < 10; ++frame) {
      // An odd line of an even frame has a positive V. Line 1's sync is at phase 0.
      const int64_t line = int64_t{frame} * raster.lines + 100 + frame % 2;
      const std::vector<uint16_t> codes = model::composite_line({}, line, port);
      std::complex<double> sum;
      for (int t = 188; t < 188 + (pal ? 37 : 45); ++t) {
        const double clocks = static_cast<double>(line * raster.line_clocks + t - (pal ? 24 : 32));
        sum += std::polar(1.0, -2 * std::numbers::pi * cycles_per_clock * clocks) *
               (codes[t] - codes[0] + 0.0);
      }
      const double burst = (pal ? 135 : 180) * std::numbers::pi / 180;
      EXPECT_NEAR(std::arg(sum * std::polar(1.0, std::numbers::pi / 2 - burst)), 0, 0.02) << frame;
    }
  }
}

// Of a sine on Cb, in decibels.
double chroma_response(double megahertz) {
  std::vector<uint16_t> samples(1440, 512);
  for (int n = 0; n < 1440; n += 4)
    samples[n] = std::lround(512 + 300 * std::cos(2 * std::numbers::pi * megahertz * n / 27));
  const std::vector<uint16_t> codes = model::composite_line(samples, 100, port_for(false));
  const double grey =
      model::composite_line(std::vector<uint16_t>(1440, 512), 100, port_for(false))[900];
  double power = 0;
  for (int t = 400; t < 1600; ++t) power += std::pow(codes[t] - grey, 2);
  return 10 * std::log10(power / (megahertz == 0 ? 2 : 1));
}

TEST(Composite, ChromaIsLimitedToAbout1400Kilohertz) {
  EXPECT_GT(chroma_response(0.5) - chroma_response(0), -0.6);
  EXPECT_GT(chroma_response(1.3) - chroma_response(0), -3);
  EXPECT_LT(chroma_response(3.0) - chroma_response(0), -18);
}

TEST(Composite, ThePictureFillsItsLinesAndHalfLines) {
  for (const bool pal : {false, true}) {
    const std::vector<uint16_t> white = [] {
      std::vector<uint16_t> samples(1440, 512);
      for (int n = 1; n < 1440; n += 2) samples[n] = 940;
      return samples;
    }();
    const auto lit = [&](int line) {
      const std::vector<uint16_t> codes = model::composite_line(white, line - 1, port_for(pal));
      const auto bright = [&](uint16_t code) { return code >= (pal ? 525 : 520); };
      const auto first = std::ranges::find_if(codes, bright) - codes.begin() - (pal ? 24 : 32);
      return std::pair(static_cast<double>(first) / 27,
                       static_cast<double>(std::ranges::count_if(codes, bright)) / 27);
    };
    EXPECT_NEAR(lit(100).first, pal ? 10.4 : 9.2, 0.05);
    EXPECT_NEAR(lit(100).second, pal ? 51.95 : 52.9, 0.08);
    EXPECT_EQ(lit(pal ? 22 : 20).second, 0);
    EXPECT_NEAR(lit(pal ? 23 : 283).first, pal ? 32 : 31.78, 0.05);
    EXPECT_NEAR(lit(pal ? 623 : 263).second, lit(100).second - (pal ? 32 : 31.78), 0.05);
  }
}

TEST(Composite, TheDecoderRefusesWhatIsNoTelevision) {
  const std::vector<float> frame = frame_of(ColorImage(720, 487, 10), port_for(false));
  EXPECT_THROW(tb::decode_composite({}), std::runtime_error);
  EXPECT_THROW(tb::decode_composite(std::vector<float>(9000, 0.3F)), std::runtime_error);
  EXPECT_THROW(tb::decode_composite(std::span(frame).first(frame.size() - 9000)),
               std::runtime_error);
}

// Three frames of hacktv's signal for eight 75% bars. Its 1.0 is white.
std::vector<float> hacktv_bars(bool pal) {
  const ScratchFolder folder;
  tb::OutputFile picture(folder / "bars.png");
  tb::write_picture(picture,
                    make_image(ColorImage(768, 576, 8), 8,
                               [](int x, int) {
                                 const int bar = x / 96;
                                 return color_pixel(191 * !(bar & 2), 191 * !(bar & 4),
                                                    191 * !(bar & 1));
                               }),
                    8);
  picture.commit();

  std::vector<float> signal(size_t{3} * 1728 * 625);
  const std::string command = fmt::format(
      "ffmpeg -v error -loop 1 -i bars.png -frames 8 -c:v png bars.mkv && "
      "hacktv -m {} -s 27000000 -G 1 -t float -o file:signal ffmpeg:bars.mkv 2>log",
      pal ? "pal" : "ntsc");
  EXPECT_EQ(folder.run(command), 0);
  std::ifstream file(folder / "signal", std::ios::binary);
  EXPECT_TRUE(file.read(reinterpret_cast<char*>(signal.data()), 4 * std::ssize(signal)));
  return signal;
}

class AgainstHacktv : public testing::TestWithParam<bool> {};
INSTANTIATE_TEST_SUITE_P(, AgainstHacktv, testing::Bool(),
                         [](const auto& test) { return test.param ? "Pal" : "Ntsc"; });

TEST_P(AgainstHacktv, TimingAndLevelsAgree) {
  const bool pal = GetParam();
  const tb::CompositeFrame theirs = tb::decode_composite(hacktv_bars(pal));
  const tb::CompositeFrame ours = received_bars(kEiaEightBars, port_for(pal));

  using Measures = tb::CompositeMeasures;
  EXPECT_EQ(ours.measures.pulses, theirs.measures.pulses);
  for (const auto& [name, measure, tolerance] : {std::tuple("line", &Measures::line, 0.001),
                                                 {"line sync", &Measures::line_sync, 0.04},
                                                 {"equalising", &Measures::equalising, 0.04},
                                                 {"broad", &Measures::broad, 0.04},
                                                 {"sync level", &Measures::sync_level, 0.003},
                                                 {"burst start", &Measures::burst_start, 0.1},
                                                 {"burst length", &Measures::burst_length, 0.1},
                                                 {"burst size", &Measures::burst_size, 0.006},
                                                 {"burst swing", &Measures::burst_swing, 0.5}}) {
    EXPECT_NEAR(ours.measures.*measure, theirs.measures.*measure, tolerance) << name;
    fmt::print("{}: {:.4f}, against {:.4f}\n", name, ours.measures.*measure,
               theirs.measures.*measure);
  }

  BarErrors errors;
  for (int bar = 0; bar < 8; ++bar) {
    for (int row = 100; row < 104; ++row)
      errors.add(bar_levels(ours, bar, 8, row), bar_levels(theirs, bar, 8, row), 0.7);
  }
  fmt::print("bars: within {:.2f}% and {:.2f} degrees\n", errors.level, errors.degrees);
  EXPECT_LT(errors.level, 2);
  EXPECT_LT(errors.degrees, 2);
}

}  // namespace
}  // namespace ifp::test
