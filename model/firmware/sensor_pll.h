// Solves the sensor's PLL.
#pragma once

#include <cstdint>

namespace ifp::firmware {

struct SensorPll {
  uint16_t multiplier = 0;
  uint16_t pre_divider = 0;
  uint16_t pixel_divider = 0;
  uint32_t pixel_hz = 0;  // 0 if the PLL cannot lock from this input
};

// The fastest clock that is not above `wanted_hz`. Under HiSPi, each pixel clock is `lane_bits`
// bits on each lane.
SensorPll solve_pll(uint32_t extclk_hz, uint32_t wanted_hz, uint32_t lane_bits = 0);

}  // namespace ifp::firmware
