// The random regression: sizes, settings, formats, clock ratios and power-up state, from one seed.

#include <fmt/core.h>
#include <gmock/gmock.h>

#include <bit>
#include <fstream>

#include "model/output/frame_crc.h"
#include "model/pipeline/capture.h"
#include "tb/io/photo.h"
#include "tests/bare/bare_test.h"
#include "tests/support/evidence.h"
#include "tests/support/formats.h"
#include "tests/support/gtkwave.h"

namespace ifp::test {
namespace {

constexpr int kCases = 8, kStreams = 3, kFrames = 3;

class RandomRun {
 public:
  // The waveform starts at frame `traced_frame`. `spoiled_frame` reaches the pins with a wrong bit.
  struct Options {
    int spoiled_frame = -1;
    int traced_frame = -1;
    std::filesystem::path wave;
  };

  RandomRun(int number, Options options)
      : options_(std::move(options)),
        random_(test_seed() * kCases + number),
        periods_(random_periods()),
        chip_(scoreboard, test_seed() * kCases + number, periods_, options_.wave) {
    try {
      for (int n = 0; n < kStreams && scoreboard.mismatches() == 0; ++n) stream();
    } catch (const tb::RtlError& error) {
      scoreboard.add_failure(fmt::format("frame {}, {}", frame, error.what()));
    }
  }

  tb::Scoreboard scoreboard{test_seed()};
  int frame = 0;  // the one that failed

 private:
  Periods random_periods() {
    Periods periods;
    periods.core = random_.uniform(6'000, 40'000);
    periods.system = random_.uniform(10'000, 40'000);
    periods.pixel = periods.core + random_.edgy(0, 2 * periods.core);
    periods.external = 2 * periods.core + 100 + random_.edgy(0, 2 * periods.core);
    return periods;
  }

  void choose_format() {
    const int width = 2 * (random_.chance(0.05) ? 640 : random_.edgy(8, 48));
    const int height = 2 * (width > 100 ? 8 : random_.edgy(8, 20));
    format_ = settings_for(width, height);
    CaptureSettings& capture = format_.capture;
    capture.order = random_.uniform(0, 3);
    capture.rows_before = random_.edgy(0, 3);
    capture.rows_after = random_.edgy(0, 3);
    format_.csc = random_.settings("csc").csc;

    FormatterSettings& port = format_.formatter = random_.settings("formatter").formatter;
    const PortMode& mode = kPortModes[random_.uniform(0, std::size(kPortModes) - 1)];
    std::tie(port.pixels, port.bus_bits, port.framing) =
        std::tie(mode.pixels, mode.bus_bits, mode.framing);
    port.enable = 1;
    port.left = port.top = 0;
    port.mono = random_.chance(0.1);
    port.gate_clock &= port.framing == kValidPinsFraming;
    port.external_clock &= port.bus_bits != 20;  // GPIO has no second clock
    port.width = is_bayer(port.pixels) ? width : width - random_.edgy(0, width - 1);
    port.height = is_bayer(port.pixels) ? height : height - random_.edgy(0, height - 1);
    if (port.pixels == kRawBayerPixels) port.height += capture.rows_before + capture.rows_after;
  }

  // With every stage at random, the last ones would see little but black and white.
  Settings random_settings() {
    SettingsWords words = to_words(format_);
    for (const char* block :
         {"pattern", "decompand", "defect", "adacd", "black_gain", "shading", "altm", "demosaic",
          "ccm", "aperture", "gamma", "color_kill", "yuv_filter", "statistics"}) {
      if (!random_.chance(0.25)) continue;
      const SettingsWords drawn = to_words(random_.settings(block));
      for (const SettingsField& field : kSettingsFields) {
        if (field.block == block && !field.ap0100 && !field.as0260)
          std::copy_n(&drawn[field.word], field.words * field.count, &words[field.word]);
      }
    }
    Settings settings = from_words(words);
    const int width = format_.capture.width, height = format_.capture.height;
    const int to_width = format_.formatter.width,
              to_height = std::min<int>(format_.formatter.height, height);
    firmware::Rectangle crop;
    crop.width = random_.edgy(to_width, width);
    crop.height = random_.edgy(to_height, height);
    crop.left = random_.edgy(0, width - crop.width);
    crop.top = random_.edgy(0, height - crop.height);
    firmware::fit_view(settings, crop, to_width, to_height);
    return settings;
  }

  // In pixel clocks: the least that capture takes, and for a long line what the port needs.
  int line_gap() {
    const FormatterSettings& port = format_.formatter;
    const int gap = tb::kMinLineGap + 2 + random_.edgy(0, 40);
    if (format_.capture.width < 100) return gap;
    const uint64_t port_period = port.external_clock ? periods_.external : periods_.core;
    return gap + (2 * port.width + kLeastPortBlanking) * port_period / periods_.pixel;
  }

  void stream() {
    choose_format();
    Settings settings = random_settings();
    if (frame == options_.traced_frame) chip_.start_tracing();
    chip_.start(settings);
    for (int n = 0; n < (format_.capture.width < 100 ? kFrames : 1); ++n) {
      if (frame == options_.traced_frame) chip_.start_tracing();
      const Settings next = random_settings();
      pass_frame(settings, next);
      if (scoreboard.mismatches() != 0) return;
      settings = next;
      ++frame;
    }
  }

  void pass_frame(const Settings& settings, const Settings& next) {
    const CaptureSettings& capture = settings.capture;
    const BayerImage input =
        random_.bayer(12, capture.width, capture.rows_before + capture.height + capture.rows_after);
    const int received = chip_.video.frames();
    chip_.commit(next);
    chip_.send(input, line_gap());
    if (frame == options_.spoiled_frame) {
      const auto middle = chip_.sensor.begin() + std::ssize(chip_.sensor) / 2;
      std::find_if(middle, chip_.sensor.end(), std::mem_fn(&tb::SensorPins::lv))->data ^= 0x800;
    }
    chip_.await_event(kFrameEnded);
    chip_.wait_until("no frame came out", [&] { return chip_.video.frames() > received; });

    model::PipelineState state;
    const auto expected = std::bit_cast<StatisticsWords>(
        model::measure(model::capture(input, capture), settings, state));
    std::vector<uint32_t> wanted, read;
    for (int n = random_.uniform(0, 7); n < std::ssize(expected); n += 8) {
      wanted.push_back(expected[n]);
      read.push_back(chip_.access(BareChip::kLoad, kStatisticsRam + 4 * n));
    }
    scoreboard.compare_words("statistics in the CPU's RAM", frame, wanted, read);
    scoreboard.compare_words("CRC and faults", frame,
                             std::array{model::frame_crc(chip_.video.frame()), 0U},
                             std::array{chip_.read(kFrameCrc), chip_.read(kFaults)});
  }

  Options options_;
  Random random_;
  Periods periods_;
  BareChip chip_;
  Settings format_;  // what stays the same through a stream
};

// Runs the case again, up to the same failure.
Evidence gather_evidence(const RandomRun& failed, int number, RandomRun::Options options) {
  Evidence evidence(failed.scoreboard);
  options.traced_frame = failed.frame;
  options.wave = evidence.wave();
  EXPECT_EQ(RandomRun(number, options).scoreboard.first_failure(),
            failed.scoreboard.first_failure());
  return evidence;
}

class RandomRegression : public testing::TestWithParam<int> {};
INSTANTIATE_TEST_SUITE_P(, RandomRegression, testing::Range(0, kCases));

TEST_P(RandomRegression, MatchesTheModel) {
  const RandomRun run(GetParam(), {});
  ASSERT_EQ(run.scoreboard.mismatches(), 0)
      << run.scoreboard.first_failure() << gather_evidence(run, GetParam(), {}).directions();
  EXPECT_GE(run.scoreboard.compared().at("formatter"), kStreams);
}

TEST(RandomFailure, LeavesADifferencePictureAndAWaveformThatGtkwaveOpens) {
  const RandomRun::Options spoiled = {.spoiled_frame = 1};
  const RandomRun run(0, spoiled);
  ASSERT_THAT(run.scoreboard.first_failure(), testing::HasSubstr("stage capture, frame 1,"));
  gather_evidence(run, 0, spoiled);
  EXPECT_THAT(repeat_command(),
              testing::MatchesRegex("IFP_SEED=[0-9]+ scripts/test .*'.RandomFailure.*"));

  const tb::Photo picture = tb::read_photo(Evidence::folder() / "difference.png");
  const auto red =
      std::ranges::count_if(picture.pixels, [](const auto& pixel) { return pixel[0] != pixel[1]; });
  const auto& frame = std::get<BayerImage>(run.scoreboard.first_pictures()->actual);
  const int zoom = picture.height / frame.height;
  EXPECT_EQ(red, zoom * zoom);

  expect_gtkwave_shows_every_signal(Evidence::folder() / "wave.gtkw");
  if (!HasFailure()) remove_all(Evidence::folder());
}

}  // namespace
}  // namespace ifp::test
