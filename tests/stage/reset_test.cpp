#include <gtest/gtest.h>

#include "Vreset/Vreset.h"
#include "tb/harness/simulation.h"
#include "tests/stage/blocks.h"
#include "tests/support/stage_check.h"

namespace ifp::test {
namespace {

class StageReset : public testing::TestWithParam<std::string> {};
INSTANTIATE_TEST_SUITE_P(, StageReset, testing::ValuesIn(stage_blocks()),
                         [](const auto& test) { return test.param; });

// The pipeline is reset for a single clock after a broken frame.
TEST_P(StageReset, AtAnyPixelLeavesNothingBehind) {
  Random random(test_seed());
  tb::StageBench bench(GetParam(), test_seed());
  tb::Scoreboard scoreboard(test_seed());
  Settings settings;
  settings.scale = {1, 20, 16, 7, 9};
  settings.crop = {1, 3, 2, 11, 9};
  settings.bars = {600'000, 3, 0, 5, 9};
  settings.warp = warp_between(20, 16, 23, 13);
  settings.perspective = {.slope = 300'000, .enable = 1};
  settings.overlay = random_layers(20, 16, random);
  bench.load(settings);
  const auto tables = std::make_unique<Tables>();
  fill_tables(*tables, random);
  bench.load(*tables);
  for (int frame = 0; frame < 24; ++frame) {
    const int pixels = frame % 3 == 0 ? 20 * random.edgy(1, 16) : random.uniform(1, 20 * 16);
    bench.interrupt(random_input(GetParam(), 20, 16, random), pixels);
    const Picture input = random_input(GetParam(), 20, 16, random);
    model::PipelineState state = {.tables = tables.get()};
    const Picture expected = model_output(GetParam(), input, settings, state);
    scoreboard.compare(GetParam(), frame, expected, bench.run(input, expected, random.pacing()));
  }
  EXPECT_EQ(scoreboard.mismatches(), 0) << scoreboard.first_failure();
}

TEST(ResetSynchroniser, AssertsWithNoClockAndLastsFourEdges) {
  tb::Simulation simulation(test_seed());
  tb::Instance<Vreset> pins(simulation);
  const auto set = [&](uint8_t& pin, bool level) {
    pin = level;
    pins.eval();
  };
  for (const bool level : {true, false, true}) set(pins.async_rst_ni, level);
  for (int edges = 0; edges < 8; ++edges) {
    EXPECT_EQ(pins.rst_o, edges < 4) << edges;
    for (const bool level : {false, true}) set(pins.clk_i, level);
  }
}

}  // namespace
}  // namespace ifp::test
