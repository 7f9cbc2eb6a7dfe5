#include "model/firmware/sensor_pll.h"

#include <bit>

namespace ifp::firmware {

SensorPll solve_pll(uint32_t extclk_hz, uint32_t wanted_hz, uint32_t lane_bits) {
  constexpr uint32_t kSlowestVcoHz = 384'000'000, kFastestVcoHz = 768'000'000;
  constexpr uint32_t kSlowestReferenceHz = 2'000'000;
  SensorPll best;
  // The divider after the VCO is 4 to 16, times a system divider that may be 1, 2, 4 or 8.
  for (uint32_t divider = lane_bits != 0 ? lane_bits : 4;
       divider <= (lane_bits != 0 ? 8 * lane_bits : 128) && best.pixel_hz != wanted_hz;
       divider += lane_bits != 0 ? divider : std::bit_ceil(divider / 16 + 1)) {
    if (divider > kFastestVcoHz / wanted_hz) break;
    const uint32_t vco_hz = divider * wanted_hz;
    for (uint32_t pre = 1; vco_hz >= kSlowestVcoHz && extclk_hz / pre >= kSlowestReferenceHz;
         ++pre) {
      const uint32_t reference_hz = extclk_hz / pre;
      const uint32_t multiplier = vco_hz / reference_hz;
      const uint32_t pixel_hz = reference_hz * multiplier / divider;
      if (multiplier >= 32 && multiplier <= 255 && reference_hz * multiplier >= kSlowestVcoHz &&
          pixel_hz > best.pixel_hz) {
        best = {static_cast<uint16_t>(multiplier), static_cast<uint16_t>(pre),
                static_cast<uint16_t>(divider), pixel_hz};
      }
    }
  }
  return best;
}

}  // namespace ifp::firmware
