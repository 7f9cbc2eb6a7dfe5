// An example patch. It adds a command that tells how far the scene's brightness has ranged.
//
// Parameter: 1 to start again after answering, or 0.
// Response: the lowest and highest IFP_LIGHT_LEVEL (s16 each) and the frames watched (u16).
#include <algorithm>

#include "model/firmware/patches/kit.h"

namespace ifp::patch {
namespace {

constexpr uint16_t kGetLightRange = 0x8F00;

struct LightRange {
  int16_t lowest;
  int16_t highest;
  uint16_t frames;  // stops at 65535
};

LightRange seen;

void watch(int16_t level) {
  if (seen.frames == 0) seen.lowest = seen.highest = level;
  seen.lowest = std::min(seen.lowest, level);
  seen.highest = std::max(seen.highest, level);
  if (seen.frames < UINT16_MAX) ++seen.frames;
}

Result get_light_range(Services firmware) {
  const uint8_t restart = firmware.parameter(0);
  if (restart > 1) return Result::kInvalid;
  firmware.respond(0, seen.lowest);
  firmware.respond(2, seen.highest);
  firmware.respond(4, seen.frames);
  if (restart == 1) seen = {};
  return Result::kOk;
}

}  // namespace

Result run(uint32_t reason, Services firmware) {
  switch (reason) {
    case kApplied:
      return firmware.add_command(kGetLightRange) && firmware.watch_frames() ? Result::kOk
                                                                             : Result::kNoSpace;
    case kFrameEnded:
      watch(firmware.read(var::kIfpLightLevel));
      return Result::kOk;
    case kGetLightRange:
      return get_light_range(firmware);
    default:
      return Result::kNotSupported;
  }
}

}  // namespace ifp::patch
