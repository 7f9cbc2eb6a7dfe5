// What the exposure statistics say about one frame. All in the levels of that frame.
#pragma once

#include "model/firmware/stops.h"
#include "model/firmware/variables.h"
#include "regs/settings.h"
#include "regs/statistics.h"

namespace ifp::firmware {

struct Metering {
  Stops key;             // the weighted mean of the zones' luma
  Stops shadows;         // the strongest colour of 1% of the samples lies below
  Stops highlights;      // 0.4% lie above
  Stops mean = 0;        // of the zones' luma, with no weights
  Stops saturation = 0;  // the mean of the strongest colour over luma
  int32_t busyness = 0;  // the variance of level within the zones, in square eighths of a stop
};

inline constexpr int kZones = 25;
inline constexpr uint32_t kMiddleZones = 0b01110'01110'01110'00000;  // a bit for each
using Zones = std::array<Stops, kZones>;

Zones zone_means(const Statistics& statistics, const StatisticsSettings& settings);

uint32_t sample_count(const Statistics& statistics);

Metering meter(const Statistics& statistics, const StatisticsSettings& settings,
               const Variables& variables);

}  // namespace ifp::firmware
