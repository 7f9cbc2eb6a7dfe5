#include "model/firmware/as0260/sensing.h"

#include <algorithm>
#include <numeric>
#include "regs/as0260.h"

namespace ifp::firmware {
namespace {

using namespace as0260;

enum Algorithm { kAverage, kWeighted, kForHighlights, kForLowlights };

// A zone this far from the mean, the way that counts, has all the weight there is; one as far the
// other way has almost none.
constexpr Stops kAdaptiveReach = 3 * kStop / 2;

// Exposure may clip the zones until it has settled.
constexpr int kFramesToLearn = 8, kFramesToBelieve = 2;
// The sixteenths of each frame that the background takes in.
constexpr int kBackgroundSpeed = 1;

Stops mean_of(const Zones& zones) {
  return std::accumulate(zones.begin(), zones.end(), 0) / kZones;
}

Stops median_of(const Zones& levels) {
  Stops median = INT32_MAX;
  for (const Stops level : levels) {
    if (level < median && std::count_if(levels.begin(), levels.end(),
                                        [&](Stops other) { return other <= level; }) > kZones / 2)
      median = level;
  }
  return median;
}

}  // namespace

void choose_weights(const Zones* zones, Variables& variables) {
  const int algorithm = variables.get(kAeRuleAlgo) & 3;
  const bool adapts = algorithm >= kForHighlights && zones != nullptr;
  const int32_t strength = std::min<int32_t>(variables.get(kAeRuleAeAdaptiveStrength), 100);
  const bool middle_only = variables.get(kIfpAeMiddleOnly) != 0;
  const Stops mean = adapts ? mean_of(*zones) : 0;
  for (int zone = 0; zone < kZones; ++zone) {
    int32_t weight = algorithm == kAverage ? 1 : variables.get(kAeRuleAeWeightTable, zone);
    if (adapts) {
      const Stops excess =
          algorithm == kForHighlights ? (*zones)[zone] - mean : mean - (*zones)[zone];
      const int32_t adaptive = std::clamp(50 + 50 * excess / kAdaptiveReach, 1, 100);
      weight = (weight * (100 - strength) + adaptive * strength + 50) / 100;
    }
    if (middle_only && !(kMiddleZones >> zone & 1)) weight = 0;
    variables.set(var::kAeRuleAeWeightTable, weight, zone);
  }
}

void publish_light(const Zones& zones, uint32_t microseconds, uint32_t gain, Variables& variables) {
  // The scale has 8 fraction bits, and the gain 7.
  const Stops lux = mean_of(zones) + to_stops(1000) - to_stops(microseconds) - to_stops(gain) +
                    to_stops(variables.get(kIfpLuxScale)) - kStop;
  variables.set(kIfpAmbientLux, std::min<uint32_t>(from_stops(lux), 0xFFFF));
  // It holds still until the light has moved by a sixteenth, so that noise does not move the
  // curves.
  const int32_t metric = std::clamp<uint32_t>(from_stops(to_stops(kMetricLux) - lux), 1, 0xFFFF);
  const int32_t last = variables.get(kCamLlInvBrightnessMetric);
  if (16 * magnitude(metric - last) > last) variables.set(kCamLlInvBrightnessMetric, metric);
}

void PresenceDetector::update(const Zones& zones, Variables& variables) {
  const bool learning = frames_ < kFramesToLearn;
  frames_ += learning;
  Zones changes;
  for (int zone = 0; zone < kZones; ++zone) changes[zone] = zones[zone] - background_[zone] / 16;
  const Stops common = median_of(changes);

  int changed = 0;
  for (int zone = 0; zone < kZones; ++zone) {
    changed += magnitude(changes[zone] - common) > variables.get(kIfpPresenceThreshold);
    background_[zone] = approach(background_[zone] + 16 * common, 16 * zones[zone],
                                 learning ? 16 : kBackgroundSpeed);
  }
  frames_changed_ =
      !learning && changed >= variables.get(kIfpPresenceZones) ? frames_changed_ + 1 : 0;
  if (frames_changed_ == kFramesToBelieve) variables.set(kIfpPresence, 1);
}

}  // namespace ifp::firmware
