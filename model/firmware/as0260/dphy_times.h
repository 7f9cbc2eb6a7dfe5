// The CSI-2 transmitter's times, from its byte clock.
#pragma once

#include <cstdint>

#include "regs/settings.h"

namespace ifp {

// `settings`, with the shortest times that D-PHY allows. They suit a clock of 24 to 187 MHz: below
// that, whole clocks may not fit between a time's two limits.
constexpr Csi2Settings with_dphy_times(Csi2Settings settings, uint32_t byte_clock_hz) {
  // The clock may run a 64th fast.
  const uint32_t khz = (byte_clock_hz + byte_clock_hz / 64 + 999) / 1000;
  const auto clocks = [khz](uint32_t nanoseconds, uint32_t bits = 0) {
    return static_cast<uint16_t>((nanoseconds * khz + bits * 125'000 + 999'999) / 1'000'000);
  };
  settings.lpx = clocks(50);
  settings.prepare = clocks(40, 4);
  settings.hs_zero = clocks(145, 10) - settings.prepare;
  settings.hs_trail = clocks(60, 4);
  settings.hs_exit = clocks(100);
  settings.clk_zero = clocks(300) - settings.prepare;
  settings.clk_pre = clocks(0, 8);
  settings.clk_post = clocks(60, 52);
  settings.clk_trail = clocks(60);
  settings.init = (khz + 9) / 10;
  settings.wakeup = (khz + 15) / 16;
  return settings;
}

}  // namespace ifp
