// What the AS0260 makes of the exposure zones: their weights, the ambient light, and a presence.
#pragma once

#include "model/firmware/metering.h"

namespace ifp::firmware {

// The brightness metric is this over the light in lux.
inline constexpr int32_t kMetricLux = 3200;

// Gives the shared metering the weights that the host's algorithm calls for. With no `zones`, none
// has been seen yet.
void choose_weights(const Zones* zones, Variables& variables);

// From the exposure that the zones had. `gain` is U9.7.
void publish_light(const Zones& zones, uint32_t microseconds, uint32_t gain, Variables& variables);

// Looks for zones that have changed against the others, which neither exposure nor a lamp does.
class PresenceDetector {
 public:
  void update(const Zones& zones, Variables& variables);

 private:
  Zones background_{};  // with 4 more fraction bits
  int frames_ = 0;
  int frames_changed_ = 0;
};

}  // namespace ifp::firmware
