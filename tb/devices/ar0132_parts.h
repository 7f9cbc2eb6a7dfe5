// The members of the sensor family that can be simulated, and how they differ.
#pragma once

#include <cstdint>

namespace ifp::tb {

enum class SensorPart { kAr0132, kAr0130, kAr0140, kFullHd };

namespace ar0132 {

struct PartTraits {
  uint16_t id = 0;
  int exposures = 1;  // in HDR mode
  int first_row = 0;  // of the default window
  int rows = 0;
  uint16_t unity_gain = 0;  // digital
  int gain_bits = 0;
  bool has_thermometer = false;
  int bits = 12;  // at the top of the bus
  bool subsamples = false;
};

constexpr PartTraits traits_of(SensorPart part) {
  constexpr PartTraits kTraits[] = {
      {0x2400, 3, 2, 960, 0x20, 8, true},             // AR0132
      {0x2402, 1, 2, 960, 0x20, 8, true},             // AR0130
      {0x0051, 2, 0, 800, 0x80, 11, false},           // AR0140
      {0x1080, 1, 4, 1080, 0x20, 8, true, 10, true},  // the bench's own
  };
  return kTraits[static_cast<int>(part)];
}

}  // namespace ar0132
}  // namespace ifp::tb
