// The chip as Yosys has elaborated it. scripts/check-netlist builds and runs this.

#include <gtest/gtest.h>

#include "Vnetlist/Vnetlist.h"
#include "tb/harness/host.h"
#include "tb/harness/verilated_chip.h"
#include "tests/support/scenes.h"
#include "tests/system/board.h"

namespace ifp::test {
namespace {

// The array of probes has become one wide word, with the first at the top.
struct Netlist : Vnetlist {
  using Vnetlist::Vnetlist;
  static constexpr int kProbes = sizeof(Vnetlist::probes_o) / sizeof(uint64_t);

  void eval() {
    Vnetlist::eval();
    for (int n = 0; n < kProbes; ++n) {
      const int low = 2 * (kProbes - 1 - n);
      probes_o[n] = uint64_t{Vnetlist::probes_o[low + 1]} << 32 | Vnetlist::probes_o[low];
    }
  }

  std::array<uint64_t, kProbes> probes_o{};
};

TEST(Netlist, BootsAndMatchesTheModelAtEveryStage) {
  tb::Scoreboard scoreboard(test_seed());
  tb::Ar0132 sensor(tiled_scene(64, 48), {.defect_rate = 0.002});
  tb::VerilatedChip<Netlist> chip({.sensor = &sensor, .auto_config = false},
                                  {.seed = test_seed(), .scoreboard = &scoreboard});
  tb::Host host(chip);
  set_quick_window(host, 64, 48);
  host.set(var::kCamOutputWidth, 50);
  host.set(var::kCamOutputHeight, 31);
  host.set(var::kIfpOutputBus, 10);
  host.set(var::kIfpOutputSync, kCodesFraming);
  ASSERT_EQ(host.change_config(), Result::kOk);
  // The third has settings that were computed from a frame.
  for (int frame = 0; frame < 3; ++frame) host.capture();
  EXPECT_EQ(scoreboard.mismatches(), 0) << scoreboard.first_failure();
  EXPECT_EQ(scoreboard.compared().at("formatter"), 3 * 2 * 50 * 31);
}

}  // namespace
}  // namespace ifp::test
