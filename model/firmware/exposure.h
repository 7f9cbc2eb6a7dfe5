// The exposures that the sensor can make.
#pragma once

#include <array>

#include "model/firmware/stops.h"
#include "model/firmware/stream_mode.h"

namespace ifp::firmware {

struct SensorGain {
  uint16_t factor;  // U8.8
  uint8_t column_gain_shift;
  bool high_conversion_gain;
};

// In rising order. Conversion gain adds less noise than column gain, so it comes in early.
inline constexpr std::array<SensorGain, 6> kSensorGains = {{{256, 0, false},
                                                            {512, 1, false},
                                                            {717, 0, true},
                                                            {1434, 1, true},
                                                            {2867, 2, true},
                                                            {5734, 3, true}}};

// HDR mode takes three exposures, each a sixteenth of the last.
inline constexpr int kHdrRatioShift = 4;

struct Exposure {
  int rows = 1;
  int gain_index = 0;

  const SensorGain& gain() const { return kSensorGains[gain_index]; }
  Stops stops() const { return to_stops(rows * gain().factor); }
  bool operator==(const Exposure&) const = default;
};

struct ExposureLimits {
  int fewest_rows;
  int most_rows;
  int highest_gain_index;

  // The sensor's own in this mode, narrowed by the host's.
  ExposureLimits(const StreamMode& mode, const Variables& variables);

  bool allows(const Exposure& exposure) const {
    return exposure.rows >= fewest_rows && exposure.rows <= most_rows &&
           exposure.gain_index <= highest_gain_index;
  }

  // The exposure nearest to `wanted`, at the lowest gain that reaches it.
  Exposure nearest(Stops wanted) const;
};

// In milliseconds, U9.7.
uint16_t exposure_time(const Exposure& exposure, const StreamMode& mode);

}  // namespace ifp::firmware
