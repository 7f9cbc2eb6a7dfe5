// Auto white balance: finds the colour of the light in the colour histogram.
#pragma once

#include "model/firmware/metering.h"
#include "model/firmware/stream_mode.h"

namespace ifp::firmware {

// The colour of a light or surface as the sensor sees it, relative to 6500 K daylight.
struct Chroma {
  Stops warmth = 0;  // log2(R / B)
  Stops tint = 0;    // log2(R B / G G)
};

// The likeliest light, given a histogram that is centred on kHistogramCentre.
Chroma estimate_light(const Statistics& statistics);
inline constexpr Chroma kHistogramCentre = {kStop / 2, 0};

class AutoWhiteBalance {
 public:
  void update(const Statistics& statistics, const Variables& variables);

  // Sets the gains, and what the statistics measure, for a frame whose key will be `key`.
  void apply(Settings& settings, const StreamMode& mode, Stops key,
             const Variables& variables) const;

  uint16_t kelvin() const;
  bool settled() const { return steady_frames_ >= 2; }

 private:
  Chroma light_;
  int frames_ = 0;
  int steady_frames_ = 0;
  bool moving_ = true;
};

}  // namespace ifp::firmware
