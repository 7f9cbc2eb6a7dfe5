#include "model/firmware/auto_exposure.h"

#include <algorithm>

namespace ifp::firmware {
namespace {

// Highlights are kept this far under the clipping level, at the cost of at most kMostProtection.
constexpr Stops kHeadroom = kStop / 2;
constexpr Stops kMostProtection = 2 * kStop;

// An error this large is no flicker of the scene, and is corrected at once.
constexpr Stops kSceneChange = kStop;

Stops target(const Metering& metering, const StreamMode& mode, const Variables& variables) {
  if (!(variables.get(var::kAeTrackAlgo) & var::kAeTrackAlgoAutoTarget)) {
    return variables.get(var::kAeTrackAvgLogYTarget);
  }
  const Stops lowest = own_target(mode) - kMostProtection;
  const Stops white = to_stops(mode.white);
  // How bright a clipped highlight is cannot be known, so go all the way down and look.
  if (metering.highlights > white - kHeadroom / 4) return lowest;
  return std::clamp(white - kHeadroom - (metering.highlights - metering.key), lowest,
                    own_target(mode));
}

}  // namespace

// A quarter of the long exposure's range in HDR mode; an eighth where there is no more range above.
Stops own_target(const StreamMode& mode) { return (mode.hdr ? 10 : 9) * kStop; }

Stops target_offset(const StreamMode& mode, const Variables& variables) {
  if (variables.get(var::kAeTrackAlgo) & var::kAeTrackAlgoAutoTarget) return 0;
  return variables.get(var::kAeTrackAvgLogYTarget) - own_target(mode);
}

void AutoExposure::start(const StreamMode& mode, const Variables& variables) {
  const ExposureLimits limits(mode, variables);
  planned_.fill({std::max(limits.most_rows / 2, limits.fewest_rows), 0});
}

void AutoExposure::update(const Metering& metering, const StreamMode& mode,
                          const Variables& variables) {
  std::copy(planned_.begin() + 1, planned_.end(), planned_.begin());

  const ExposureLimits limits(mode, variables);
  const Stops wanted =
      limits.nearest(planned_[0].stops() + target(metering, mode, variables) - metering.key)
          .stops();
  const Stops present = planned_[3].stops();
  const Stops error = magnitude(wanted - present);
  if (error > kSceneChange) {
    planned_[3] = limits.nearest(wanted);
  } else if (error > variables.get(var::kIfpAeThreshold) || !limits.allows(planned_[3])) {
    planned_[3] = limits.nearest(approach(present, wanted, variables.get(var::kIfpAeSpeed)));
  }
}

}  // namespace ifp::firmware
