#include "model/pipeline/altm.h"

#include <gtest/gtest.h>

#include <cmath>

#include "tests/support/stage_check.h"

namespace ifp::test {
namespace {

TEST(AltmRtl, MatchesTheModel) {
  StageCheck check("altm");
  model::ToneGrid grid;
  BayerImage input;
  for (int frame = 0; frame < 200; ++frame) {
    Settings settings = check.random.settings("altm");
    settings.altm.enable = frame % 10 != 9;
    // A repeated frame meets a grid that is full at its own levels.
    if (frame % 2 == 0) {
      input = check.random.bayer(20);
    } else {
      settings.altm.grid_shift = check.random.uniform(-300, 300);
    }
    check.frame(settings, input, model::altm(input, settings.altm, grid));
  }
}

TEST(AltmRtl, MatchesTheModelAroundEachKneeOfTheCurve) {
  StageCheck check("altm");
  model::ToneGrid grid;
  Settings settings = check.random.settings("altm");
  settings.altm.enable = 1;
  settings.altm.grid_shift = 0;
  settings.altm.step_x = settings.altm.step_y = 4096;
  settings.altm.last_column = settings.altm.last_row = 3;
  settings.altm.strength = 20'000;
  for (int stop = 0; stop < 20; ++stop) {
    // The second frame meets the first one's grid, whose detail moves each level a little.
    const BayerImage input = make_image(BayerImage(64, 64, 20), 20, [&](int x, int y) -> int32_t {
      return std::exp2(stop + (x + y + check.random.uniform(0, 9)) / 136.0);
    });
    for (int frame = 0; frame < 2; ++frame)
      check.frame(settings, input, model::altm(input, settings.altm, grid));
  }
}

// Only detail can put a level between those of the values 1, 2 and 3.
TEST(AltmRtl, MatchesTheModelBetweenTheDarkestValues) {
  StageCheck check("altm");
  model::ToneGrid grid;
  Settings settings = check.random.settings("altm");
  settings.altm.enable = 1;
  settings.altm.grid_shift = 0;
  settings.altm.step_x = settings.altm.step_y = 2048;
  settings.altm.last_column = settings.altm.last_row = 1;
  for (int frame = 0; frame < 24; ++frame) {
    settings.altm.strength = 250 * (frame + 1);
    const BayerImage input = make_image(BayerImage(64, 64, 20), 20, [&](int x, int y) -> int32_t {
      return check.random.chance((x + y) / 128.0) ? 1 : check.random.uniform(2, 6);
    });
    check.frame(settings, input, model::altm(input, settings.altm, grid));
  }
}

TEST(AltmRtl, MatchesTheModelAtBothEndsOfTheLargestGrid) {
  StageCheck check("altm");
  model::ToneGrid grid;
  Settings settings;
  for (int knee = 0; knee < std::ssize(settings.altm.curve); ++knee)
    settings.altm.curve[knee] = 1024 + 50 * knee;
  settings.altm.step_x = settings.altm.step_y = 8192;
  settings.altm.last_column = 15;
  settings.altm.last_row = 7;
  settings.altm.strength = 60'000;
  // The scan starts at the first cell's darkest stop, and ends at the last cell's brightest.
  const BayerImage input = make_image(BayerImage(128, 64, 20), 20, [&](int, int y) -> int32_t {
    return std::exp2((y < 32 ? 0 : 17) + check.random.uniform(0, 299) / 100.0);
  });
  for (int frame = 0; frame < 2; ++frame)
    check.frame(settings, input, model::altm(input, settings.altm, grid));
}

TEST(AltmRtl, CountsSaturateAsInTheModel) {
  StageCheck check("altm");
  model::ToneGrid grid;
  Settings settings;
  settings.altm.last_column = settings.altm.last_row = 0;
  settings.altm.strength = 200;
  const BayerImage input =
      make_image(BayerImage(1280, 64, 20), 20, [](int x, int) { return x < 1200 ? 1024 : 2500; });
  for (int frame = 0; frame < 2; ++frame) {
    check.frame(settings, input, model::altm(input, settings.altm, grid));
  }
}

}  // namespace
}  // namespace ifp::test
