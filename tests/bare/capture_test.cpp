// Each of capture's settings changes what it should.

#include <map>

#include "tests/bare/bare_test.h"

namespace ifp::test {
namespace {

constexpr int kSide = 20, kLineGap = 12;

struct Outcome {
  BayerImage picture;
  uint32_t faults = 0;
  uint64_t period = 0;  // in core clocks, of frames that come with no sensor
};

// The scoreboard holds the picture against the model too.
Outcome outcome_of(const Settings& settings) {
  Bare bare;
  BareChip& chip = bare.chip;
  const CaptureSettings& capture = settings.capture;
  chip.start(settings);
  Outcome outcome;
  if (capture.free_run) {
    std::vector<uint64_t> starts;
    chip.on_edge = [&] {
      if (chip.video.frames() > std::ssize(starts)) starts.push_back(chip.video.frame_start());
    };
    chip.wait(300 * kMicrosecond);
    if (starts.size() >= 2)
      outcome.period = std::llround(1.0 * (starts[1] - starts[0]) / Periods().core);
    return outcome;
  }
  const int rows = capture.rows_before + capture.height + capture.rows_after;
  chip.send(
      make_image(BayerImage(capture.width, rows, 12), 12, [](int x, int y) { return 100 * y + x; }),
      kLineGap);
  chip.await_event(kFrameEnded);
  return {std::get<BayerImage>(chip.captured), chip.read(kFaults)};
}

template <typename Change>
Outcome with(Change change) {
  Settings settings = settings_for(kSide, kSide);
  settings.capture.line_gap = 60;
  settings.capture.frame_gap = 70;
  change(settings.capture);
  return outcome_of(settings);
}

using Capture = CaptureSettings;
constexpr int kLine = kSide + kLineGap;

const std::map<std::string, void (*)()> kEffects = {
    {"width", [] { EXPECT_EQ(outcome_of(settings_for(18, kSide)).picture.width, 18); }},
    {"height", [] { EXPECT_EQ(outcome_of(settings_for(kSide, 18)).picture.height, 18); }},
    {"order",
     [] { EXPECT_EQ(with([](Capture& set) { set.order = 2; }).picture.order, BayerOrder::kGbrg); }},
    {"free_run", [] { EXPECT_EQ(with([](Capture& set) { set.free_run = 1; }).period, 80 * 90); }},
    {"line_gap",
     [] {
       EXPECT_EQ(with([](Capture& set) { set.free_run = 1, set.line_gap = 61; }).period, 81 * 90);
     }},
    {"frame_gap",
     [] {
       EXPECT_EQ(with([](Capture& set) { set.free_run = 1, set.frame_gap = 71; }).period, 80 * 91);
     }},
    {"cued", [] { EXPECT_EQ(with([](Capture& set) { set.free_run = set.cued = 1; }).period, 0); }},
    {"shortest_line",
     [] {
       EXPECT_EQ(with([](Capture& set) { set.shortest_line = kLine - 1; }).faults, 0);
       EXPECT_EQ(with([](Capture& set) { set.shortest_line = kLine + 1; }).faults,
                 var::kIfpFaultsLinePeriod);
     }},
    {"longest_line",
     [] {
       EXPECT_EQ(with([](Capture& set) { set.longest_line = kLine + 1; }).faults, 0);
       EXPECT_EQ(with([](Capture& set) { set.longest_line = kLine - 1; }).faults,
                 var::kIfpFaultsLinePeriod);
     }},
    {"rows_before",
     [] { EXPECT_EQ(with([](Capture& set) { set.rows_before = 3; }).picture(0, 0), 300); }},
    // Rows that it did not expect would be a fault.
    {"rows_after", [] { EXPECT_EQ(with([](Capture& set) { set.rows_after = 3; }).faults, 0); }}};

std::vector<std::string> capture_fields() {
  std::vector<std::string> names;
  for (const SettingsField& field : kSettingsFields) {
    if (field.block == "capture") names.emplace_back(field.name);
  }
  return names;
}

class CaptureSetting : public testing::TestWithParam<std::string> {};
INSTANTIATE_TEST_SUITE_P(, CaptureSetting, testing::ValuesIn(capture_fields()),
                         [](const auto& test) { return test.param; });

TEST_P(CaptureSetting, ChangesWhatItShould) {
  ASSERT_TRUE(kEffects.contains(GetParam())) << "this field has no check";
  kEffects.at(GetParam())();
}

TEST(LineLimits, EveryBitCountsAndNoGapAppliesToASensorsFrames) {
  Bare bare;
  BareChip& chip = bare.chip;
  Settings settings = settings_for(kSide, kSide);
  CaptureSettings& capture = settings.capture;
  // The lines are 32 clocks long.
  for (int bit = 6; bit < 20; ++bit) {
    for (const bool too_short : {true, false}) {
      capture.shortest_line = too_short << bit;
      capture.longest_line = 1 << bit;
      capture.line_gap = bare.random.uniform(8, 0xFFFF);
      capture.frame_gap = bare.random.uniform(1, 0xFFFF);
      chip.start(settings);
      bare.pass_frame(kSide, kSide);
      EXPECT_EQ(chip.read(kFaults), too_short * var::kIfpFaultsLinePeriod) << bit;
      chip.write(kClearFaults, var::kIfpFaultsLinePeriod);
    }
  }
}

TEST(FreeRunning, EachStreamStartsWithOneVerticalBlanking) {
  constexpr int kFreeLine = 80;
  Bare bare;
  BareChip& chip = bare.chip;
  std::vector<double> waits;
  for (const int frame_gap : {150, 190, 230}) {
    Settings settings = settings_for(kSide, kSide);
    settings.capture.free_run = 1;
    settings.capture.line_gap = kFreeLine - kSide;
    settings.capture.frame_gap = frame_gap;
    chip.start(settings);
    const uint64_t start = chip.now();
    const int frames = chip.video.frames();
    chip.wait_until("no frame came", [&] { return chip.video.frames() > frames; });
    waits.push_back(1.0 * (chip.now() - start) / Periods().core - frame_gap * kFreeLine);
  }
  EXPECT_NEAR(waits[1], waits[0], kFreeLine / 2.0);
  EXPECT_NEAR(waits[2], waits[0], kFreeLine / 2.0);
}

}  // namespace
}  // namespace ifp::test
