// Finds the colour of the light in the colour histogram.
#pragma once

#include "model/firmware/stops.h"
#include "regs/statistics.h"

namespace ifp::firmware {

// The colour of a light or surface as the sensor sees it, relative to 6500 K daylight.
struct Chroma {
  Stops warmth = 0;  // log2(R / B)
  Stops tint = 0;    // log2(R B / G G)
};

// From warmth to colour temperature.
inline constexpr int kDaylightMireds = 154;
inline constexpr int kMiredsPerStop = 117;

inline constexpr Chroma kHistogramCentre = {kStop / 2, 0};

Chroma estimate_light(const Statistics& statistics);

}  // namespace ifp::firmware
