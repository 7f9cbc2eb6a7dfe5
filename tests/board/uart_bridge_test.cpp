// How the bridge shares the chip with a host on the pins. The ULX3S's tests cover its transfers.

#include <gtest/gtest.h>

#include "Vbridge/Vbridge.h"
#include "tb/harness/simulation.h"
#include "tests/support/seed.h"

namespace ifp::test {
namespace {

class UartBridge : public testing::Test {
 protected:
  static constexpr int kClockHz = 4'608'000, kBitClocks = 10;
  enum Step { kStart, kStop, kWrite };

  UartBridge() {
    pins.rx_i = pins.pin_scl_i = pins.pin_sda_i = 1;
    pins.chip_sda_low_i = pins.async_rst_ni = 0;
    wait(8);
    simulation.start_checking();
    pins.async_rst_ni = 1;
    wait(8);
  }

  void wait(int clocks) {
    for (int edge = 0; edge < 2 * clocks; ++edge) {
      pins.clk_i = edge % 2;
      pins.eval();
    }
    simulation.check_assertions();
  }

  void request(Step step) {
    for (const int byte : {0x80 | step << 4, 0}) {
      for (int bits = 0x200 | byte << 1; bits != 0; bits >>= 1) {
        pins.rx_i = bits & 1;
        wait(kBitClocks);
      }
    }
    wait(40 * kBitClocks);
  }

  bool pins_reach_the_chip() {
    bool follows = true;
    for (const bool level : {false, true}) {
      pins.pin_scl_i = pins.pin_sda_i = level;
      pins.chip_sda_low_i = !level;
      pins.eval();
      follows &=
          pins.chip_scl_o == level && pins.chip_sda_o == level && pins.pin_sda_low_o == !level;
    }
    return follows;
  }

  tb::Simulation simulation{test_seed()};
  tb::Instance<Vbridge> pins{simulation};
};

TEST_F(UartBridge, HasTheChipOnlyFromAStartToAStop) {
  EXPECT_TRUE(pins_reach_the_chip());
  request(kWrite);
  EXPECT_TRUE(pins_reach_the_chip());
  request(kStart);
  EXPECT_FALSE(pins_reach_the_chip());
  request(kWrite);
  EXPECT_FALSE(pins_reach_the_chip());
  request(kStop);
  EXPECT_TRUE(pins_reach_the_chip());
}

TEST_F(UartBridge, AResetSendsNothing) {
  for (int clock = 0; clock < 12 * kBitClocks; ++clock) {
    pins.async_rst_ni = clock >= 8;
    wait(1);
    ASSERT_TRUE(pins.tx_o) << clock;
  }
}

TEST_F(UartBridge, ASpikeIsNotTakenForAStartBit) {
  pins.rx_i = 0;
  wait(2);
  pins.rx_i = 1;
  wait(kBitClocks);
  request(kStart);
  EXPECT_FALSE(pins_reach_the_chip());
}

TEST_F(UartBridge, ASecondOfSilenceGivesTheChipBack) {
  request(kStart);
  wait(kClockHz * 99 / 100);
  EXPECT_FALSE(pins_reach_the_chip());
  wait(kClockHz / 100);
  EXPECT_TRUE(pins_reach_the_chip());
}

}  // namespace
}  // namespace ifp::test
