// The ULX3S's tests cover pictures.

#include <gtest/gtest.h>

#include "Vdvi/Vdvi.h"
#include "tb/devices/dvi_receiver.h"
#include "tb/harness/simulation.h"
#include "tests/support/seed.h"

namespace ifp::test {
namespace {

TEST(Dvi, TheSyncsRunOnWhenThePicturesStop) {
  constexpr int kFrameClocks = 1650 * 750;
  tb::Simulation simulation(test_seed());
  tb::Instance<Vdvi> pins(simulation);
  tb::DviReceiver monitor;
  std::vector<int> starts;
  for (int clock = 0; clock < kFrameClocks + 8 * 1650; ++clock) {
    if (clock == 20) simulation.start_checking();
    pins.rst_i = clock < 30;
    pins.frame_valid_i = clock / 100 == 1;
    pins.line_valid_i = clock / 50 == 2;
    pins.luma_i = pins.chroma_i = 512;
    const bool was_in_sync = monitor.vsync();
    for (int half = 0; half < 10; ++half) {
      pins.clk_i = half < 5;
      pins.fast_clk_i = half % 2 == 0;
      pins.eval();
      for (int bit = 0; clock >= 200 && half % 2 == 0 && bit < 2; ++bit) {
        const int pairs = pins.pairs_o >> bit;
        monitor.bit((pairs & 1) | (pairs >> 1 & 2) | (pairs >> 2 & 4) | (pairs >> 3 & 8));
      }
    }
    if (monitor.vsync() && !was_in_sync) starts.push_back(clock);
  }
  simulation.check_assertions();
  ASSERT_EQ(starts.size(), 2);
  EXPECT_EQ(starts[1] - starts[0], kFrameClocks);
}

}  // namespace
}  // namespace ifp::test
