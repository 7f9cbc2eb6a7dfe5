#include "model/output/warp.h"

#include "model/common/settings_access.h"
#include "tests/support/random_view.h"
#include "tests/support/stage_check.h"

namespace ifp::test {
namespace {

void check_warp(StageCheck& check, const WarpSettings& warp, int roughness) {
  Settings settings;
  settings.warp = warp;
  fill_mesh(*check.tables, warp, roughness, check.random);
  const ColorImage input = check.random.color(10, warp.source_width, warp.source_height);
  check.frame(settings, input, model::warp(input, warp, *check.tables));
}

TEST(WarpRtl, MatchesTheModel) {
  StageCheck check("warp");
  Random& random = check.random;
  for (int frame = 0; frame < 200; ++frame) {
    const int source_width = 4 * random.edgy(1, 16), source_height = random.edgy(1, 30);
    const int width = random.edgy(1, 80), height = random.edgy((source_height + 3) / 4, 40);
    WarpSettings warp = warp_between(source_width, source_height, width, height, random.edgy(3, 6));
    warp.enable = random.chance(0.95);
    warp.lead = random.edgy(0, 12);
    warp.lines = random.edgy(1, 24);
    warp.spare = 12;
    warp.black = random.edgy(0, 1023);
    check_warp(check, warp, random.chance(0.1) ? 70'000 : random.edgy(0, 200));
  }
}

TEST(WarpRtl, UsesAllOfItsStoreAndMeshAndTakesTheLongestSides) {
  StageCheck check("warp");
  WarpSettings warp = warp_between(1276, 60, 1280, 57);
  std::tie(warp.lead, warp.lines, warp.spare) = std::tuple(23, 47, 3);
  check_warp(check, warp, 23 * 32);
  check_warp(check, warp_between(2048, 3, 9, 2), 9000);
  check_warp(check, warp_between(8, 2047, 3, 2047), 100);
  warp = warp_between(4, 2047, 2, 700);
  std::tie(warp.row_step, warp.lead, warp.lines, warp.columns) = std::tuple(32767, 2047, 2047, 255);
  warp.height = 2047;
  check_warp(check, warp, 100);
}

// Sends frames at a fixed pace, as a sensor does, whatever the output is doing.
class WarpInTime : public testing::Test {
 protected:
  static constexpr int kWidth = 16, kHeight = 21, kLine = 64;

  void start(int lead, int spare) {
    settings.warp = warp_between(kWidth, kHeight, 13, kHeight);
    settings.warp.lead = lead;
    settings.warp.lines = lead + 3;
    settings.warp.spare = spare;
    fill_mesh(*tables, settings.warp, 3 * 32, random);
    for (int n = kMeshPage * kPageWords; n < kMeshPage * kPageWords + 32; ++n)
      block->clock({.reset = true, .table = tb::table_write(n, (*tables)[n])});
    const SettingsWords words = to_words(settings);
    for (int n = 0; n < kSettingsWords; ++n)
      block->clock({.reset = true, .settings = tb::kSettingsWriteValid | n << 16 | words[n]});
    block->overruns = 0;
  }

  void clock(const tb::Beat& beat = {}) {
    const int overruns = block->overruns;
    inputs.stream = beat;
    const tb::Beat out = block->clock(inputs);
    rows += (out.sync & tb::Beat::kEol) != 0;
    if (recorder.observe(out)) received.push_back(std::get<ColorImage>(recorder.frame()));
    if (block->overruns != overruns) recorder.restart();
  }

  void wait(int lines) {
    for (int n = 0; n < lines * kLine; ++n) clock();
  }

  // Returns what the frame should become. `at_row` is called before each.
  ColorImage send(const std::function<void(int y)>& at_row = {}) {
    const ColorImage input = random.color(10, kWidth, kHeight);
    for (int y = 0; y < kHeight; ++y) {
      if (at_row) at_row(y);
      for (int x = 0; x < kLine; ++x) clock(x < kWidth ? tb::beat_at(input, x, y) : tb::Beat());
    }
    return model::warp(input, settings.warp, *tables);
  }

  Random random{test_seed()};
  std::unique_ptr<tb::BlockModel> block = tb::make_block_model("warp", test_seed());
  std::unique_ptr<Tables> tables = std::make_unique<Tables>();
  Settings settings;
  tb::BlockInputs inputs;
  tb::StreamRecorder recorder{"warp", ColorImage(0, 0, 10)};
  std::vector<ColorImage> received;
  int rows = 0;
};

TEST_F(WarpInTime, AFrameLeavesWhileTheNextArrives) {
  start(15, 2);
  std::vector<ColorImage> expected;
  for (int frame = 0; frame < 5; ++frame) {
    expected.push_back(send());
    EXPECT_EQ(received.size(), frame);
    wait(2);
  }
  wait(15);
  EXPECT_TRUE(received == expected);
  EXPECT_EQ(block->overruns, 0);
}

TEST_F(WarpInTime, RowsWaitForRoomUntilTheSpareLinesRunOut) {
  for (const int spare : {3, 7}) {
    for (const int stalled : {spare - 1, spare + 1}) {
      start(2, spare);
      received.clear();
      const ColorImage first = send([&](int y) { inputs.room = y < 5 || y > 5 + stalled; });
      wait(10);
      EXPECT_EQ(block->overruns, stalled > spare);
      const ColorImage second = send();
      wait(10);
      EXPECT_TRUE(received == (stalled > spare ? std::vector{second} : std::vector{first, second}));
    }
  }
}

TEST_F(WarpInTime, TheNextFrameCanOverrunThisOnesLastRows) {
  for (const int rows_ahead : {4, 5}) {
    start(3, 6);
    // Stalled before row 17, whose window ends at row 20. The next frame starts at row 22.
    send([&](int y) { inputs.room = y < 20; });
    send([&](int y) { inputs.room = y >= rows_ahead; });
    wait(20);
    EXPECT_EQ(block->overruns, rows_ahead == 5);
  }
}

TEST_F(WarpInTime, AFrameWaitsForThePortAndForALoadOfSettingsAndIsPassedOverForANewerOne) {
  start(0, 100);
  inputs.settings = tb::kSettingsWriteValid;
  send();
  inputs = {.port_busy = true};
  EXPECT_EQ(rows + block->overruns, 0);
  const ColorImage newer = send();
  EXPECT_EQ(std::pair(rows, block->overruns), std::pair(0, 1));
  inputs.port_busy = false;
  wait(kHeight);
  EXPECT_TRUE(received == std::vector{newer});
}

}  // namespace
}  // namespace ifp::test
