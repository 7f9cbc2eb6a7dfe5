#include "tests/bare/bare_test.h"

namespace ifp::test {
namespace {

TEST(Extclk, ClocksTheSensorAndThePortAt6And30MHz) {
  for (const int mhz : {6, 30}) {
    Bare bare({.external = kMicrosecond / mhz});
    BareChip& chip = bare.chip;
    Settings settings = settings_for(16, 16);
    settings.formatter.external_clock = 1;
    chip.write(kSensorAwake, 1);
    chip.start(settings);
    bare.pass_frame();
    chip.wait_until("the frame did not leave", [&] { return chip.video.frames() == 1; });
    EXPECT_EQ(bare.scoreboard.compared().at("formatter"), 16 * 16);

    int edges = 0;
    chip.on_edge = [&, level = chip.pins.ext_clk_out_o]() mutable {
      edges += std::exchange(level, chip.pins.ext_clk_out_o) != chip.pins.ext_clk_out_o;
    };
    chip.wait(10 * kMicrosecond);
    EXPECT_NEAR(edges, 20 * mhz, 1);
  }
}

}  // namespace
}  // namespace ifp::test
