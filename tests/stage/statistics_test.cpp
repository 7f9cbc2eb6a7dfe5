#include "model/stats/statistics.h"

#include <gtest/gtest.h>

#include <bit>

#include "tests/support/stage_check.h"

namespace ifp::test {
namespace {

// Windows and limits that a small frame can meet.
void bring_within_reach(StatisticsSettings& settings, Random& random) {
  settings.zones_left = random.uniform(0, 2);
  settings.zones_top = random.uniform(0, 2);
  settings.zone_width = random.uniform(1, 3);
  settings.zone_height = random.uniform(1, 3);
  settings.band_height = random.uniform(1, 2);
  for (int side = 0; side < 4; ++side) {
    settings.included[side] = random.uniform(0, 3) + (side < 2 ? 0 : 7);
    settings.excluded[side] = random.uniform(0, 4) + (side < 2 ? 0 : 3);
  }
  settings.darkest = random.edgy(0, 4800);
  settings.clipped = random.uniform(4600, 5200);
  settings.warmth_centre = random.uniform(-600, 600);
  settings.tint_centre = random.uniform(-600, 600);
}

TEST(StatisticsRtl, MatchesTheModel) {
  Random random(test_seed());
  tb::StageBench bench("statistics", test_seed());
  tb::Scoreboard scoreboard(test_seed());
  for (int frame = 0; frame < 300; ++frame) {
    Settings settings = random.settings("statistics");
    if (frame % 4 != 0) bring_within_reach(settings.statistics, random);
    const BayerImage input = frame % 10 == 1 ? random.bayer(20, 16, 80) : random.bayer(20);

    std::vector<uint32_t> words;
    bench.load(settings);
    bench.send(input, random.pacing(), [&](const tb::Beat& beat) {
      if (beat.sync & tb::Beat::kValid) words.push_back(beat.data);
      return (beat.sync & tb::Beat::kEof) != 0;
    });
    scoreboard.compare_words(
        "statistics", frame,
        std::bit_cast<StatisticsWords>(model::statistics(input, settings.statistics)), words);
  }
  EXPECT_EQ(scoreboard.mismatches(), 0) << scoreboard.first_failure();
}

}  // namespace
}  // namespace ifp::test
