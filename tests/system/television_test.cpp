// The AP0100's composite video, its test patterns, and FRAME_SYNC in the interlaced modes.

#include <gmock/gmock.h>

#include "tb/harness/composite_watcher.h"
#include "tests/support/television.h"
#include "tests/system/ap0100.h"

namespace ifp::test {
namespace {

ON_BOTH_ENGINES(Television);

struct Monitor {
  Fittings fittings() {
    return {.sensor = false,
            .id = ChipId::kAp0100,
            .on_composite = [this](const tb::CompositeField& field) {
              codes.insert(codes.end(), field.codes.begin(), field.codes.end());
              ++fields;
            }};
  }

  tb::CompositeFrame first_frame(Board& board) {
    for (int n = 0; n < 100 && fields < 2; ++n) board.chip->wait(kMillisecond / 2);
    return tb::decode_composite(tb::to_volts(codes));
  }

  std::vector<uint16_t> codes;
  int fields = 0;
};

// Only a band across the picture goes through the pipeline, as that is what takes time.
Result show_pattern(Board& board, bool pal, int pattern) {
  board.host.state();
  board.host.set_window(720, 16);
  board.host.set(var::kCamFrameScanControl, pal ? 2 : 0);
  board.host.set(var::kCamModeSelect, 2);
  board.host.set(var::kCamModeTestPatternSelect, pattern);
  return board.host.change_config();
}

void expect_bars_on_the_dac(Engine engine, bool pal) {
  Monitor monitor;
  Board board(engine, monitor.fittings());
  ASSERT_EQ(show_pattern(board, pal, pal ? kEbuEightBars : kEiaEightBars), Result::kOk);
  const tb::CompositeFrame frame = monitor.first_frame(board);
  expect_standard_signal(frame.measures, pal);
  const BarErrors errors = bar_errors(frame, 8, pal ? 1 : 0.75, frame.volts.height / 2 - 2);
  fmt::print("the bars are within {:.2f}% and {:.2f} degrees\n", errors.level, errors.degrees);
  EXPECT_LT(errors.level, 2);
  EXPECT_LT(errors.degrees, 2);
  if (engine == Engine::kRtl)
    EXPECT_EQ(board.scoreboard.compared().at("composite"), std::ssize(monitor.codes));
}

TEST_P(Television, ADecoderRecoversTheNtscBars) { expect_bars_on_the_dac(GetParam(), false); }

TEST_P(Television, ADecoderRecoversThePalBars) { expect_bars_on_the_dac(GetParam(), true); }

TEST(TelevisionModel, EachPatternNeedsItsOwnStandardAndTheAp0100) {
  Board board(Engine::kModel, {.sensor = false, .id = ChipId::kAp0100}), ap0101(Engine::kModel);
  for (int pattern = 0x13; pattern <= 0x20; ++pattern) {
    EXPECT_EQ(show_pattern(board, false, pattern) == Result::kOk,
              pattern >= 0x14 && pattern <= 0x17);
    EXPECT_EQ(show_pattern(board, true, pattern) == Result::kOk,
              pattern == 0x1E || pattern == 0x1F);
  }
  EXPECT_EQ(show_pattern(ap0101, false, kSmpteBars), Result::kInvalid);
  board.host.set(var::kCamModeTestPatternSelect, kSmpteBars);
  board.host.set(var::kCamFrameScanControl, 1);
  EXPECT_EQ(board.host.change_config(), Result::kInvalid);
}

TEST(TelevisionModel, TheDacRunsWithTheParallelPortOff) {
  Monitor monitor;
  Board board(Engine::kModel, monitor.fittings());
  board.host.state();
  board.host.set(var::kCamPortParallelControl, 0);
  board.host.set(var::kIfpComposite, var::kIfpCompositeDisable);
  EXPECT_EQ(show_pattern(board, false, kEiaSevenBars), Result::kInvalid)
      << "there would be no output";
  board.host.set(var::kIfpComposite, var::kIfpCompositeNoSetUp);
  ASSERT_EQ(show_pattern(board, false, kEiaSevenBars), Result::kOk);
  EXPECT_LT(bar_errors(monitor.first_frame(board), 7, 0.75, 240, false).level, 2);
  EXPECT_EQ(board.chip->frames() + board.host.get(var::kIfpBusBits), 0);
}

TEST_P(Television, FrameSyncRestartsTheRasterAndTheSensorFollows) {
  Board board(GetParam(), {.id = ChipId::kAp0100});
  board.host.state();
  board.host.set_window(32, 64);
  board.host.set(var::kCamFrameScanControl, 0);
  board.host.set(var::kCamModeSelect, 3);
  ASSERT_EQ(board.host.change_config(), Result::kOk);
  board.host.wait_for_lock();
  while (tb::mean_level(board.chip->next_frame()) == 0) {
  }

  // The second pulse comes during the black fields, and is ignored.
  const uint64_t rises = board.chip->picoseconds() + 3 * kMillisecond,
                 falls = rises + 2 * kMillisecond;
  board.chip->set_frame_sync({.first = rises, .width = falls - rises});
  board.chip->wait(falls + kMillisecond - board.chip->picoseconds());
  board.chip->set_frame_sync({.first = falls + 2 * kMillisecond, .width = kMillisecond});

  std::string seen;
  while (seen.size() < 9 && !seen.ends_with('p')) {
    const tb::VideoFrame field = board.chip->next_frame();
    seen += tb::mean_level(field) > 0 ? 'p' : '-';
    if (GetParam() == Engine::kModel) continue;
    // FV_OUT rises with line 20 or line 283.
    const int64_t fields = std::ssize(seen) - 1,
                  line = fields / 2 * 525 + (fields % 2 != 0 ? 282 : 19);
    EXPECT_EQ(field.field, fields % 2);
    EXPECT_NEAR(static_cast<double>(board.chip->frame_start() - falls) / 37'037, line * 1716.0 + 87,
                2);
  }
  EXPECT_THAT(seen, testing::MatchesRegex("-{1,6}p"));
  EXPECT_EQ(board.host.get(var::kIfpFramesLost), 0);
}

}  // namespace
}  // namespace ifp::test
