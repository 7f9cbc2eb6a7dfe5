#include "model/firmware/low_light.h"

#include <algorithm>

#include "model/common/fixed.h"

namespace ifp::firmware {
namespace {

// So that noise in the measure does not move the picture.
constexpr Stops kDeadBand = kStop / 8;

// Passing headlamps do not end the night.
constexpr int kFramesToSwitch = 8;

// log2 of the nanoseconds in a millisecond, and of the 256 that Exposure::stops counts for gain 1.
constexpr Stops kUnits = 5103 + 8 * kStop;

// How far `level` has fallen from the first of two levels to the second, U1.8.
int32_t fallen(Stops level, const Variables& variables, Variable<int16_t, 2> levels) {
  const Stops start = variables.get(levels, 0), stop = variables.get(levels, 1);
  return start > stop ? std::clamp(256 * (start - level) / (start - stop), 0, 256) : 0;
}

}  // namespace

void LowLight::update(Stops key, const Exposure& exposure, const StreamMode& mode,
                      const Variables& variables) {
  const Stops seen = key - exposure.stops() - to_stops(mode.line_nanoseconds) + kUnits;
  if (magnitude(seen - level_) > kDeadBand) level_ = seen;
  darkness_ = fallen(level_, variables, var::kIfpLowLightLevels);
  fade_ = 256 - fallen(level_, variables, var::kIfpFadeLevels);

  const int32_t depth = fallen(level_, variables, var::kIfpNightLevels);
  frames_against_ = depth == (night_ ? 0 : 256) ? frames_against_ + 1 : 0;
  if (frames_against_ < kFramesToSwitch) return;
  night_ = !night_;
  frames_against_ = 0;
}

int32_t LowLight::blend(int32_t bright, int32_t dark) const {
  return lerp(bright, dark, darkness_, 8);
}

}  // namespace ifp::firmware
