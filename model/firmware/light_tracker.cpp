#include "model/firmware/light_tracker.h"

#include <algorithm>

namespace ifp::firmware {
namespace {

// The light holds still until the estimate has moved this far, plus twice its own jitter.
constexpr Stops kDeadBand = 12;

constexpr int kStartFrames = 4;

Stops distance(const Chroma& a, const Chroma& b) {
  return std::max(magnitude(a.warmth - b.warmth), magnitude(a.tint - b.tint));
}

}  // namespace

void LightTracker::update(const Chroma& seen, int speed) {
  const bool starting = frames_ < kStartFrames;
  if (starting) {
    ++frames_;
    speed = 16;
  }
  averaged_ = {approach(averaged_.warmth, seen.warmth, speed),
               approach(averaged_.tint, seen.tint, speed)};

  // One leap is a change of light, and not jitter.
  const Stops leap = distance(seen, last_seen_);
  if (frames_ > 1)
    jitter_ = approach(jitter_, starting ? leap : std::min(leap, 2 * jitter_ + kDeadBand), 3);
  last_seen_ = seen;
  const Stops dead_band = kDeadBand + 2 * jitter_;

  // Once moving, it follows until the average has caught up with what is seen.
  const bool drifted = distance(averaged_, light_) > (frames_ == 1 ? 0 : dead_band);
  const bool moving = drifted || (steady_frames_ == 0 && distance(averaged_, seen) > dead_band / 2);
  steady_frames_ = moving ? 0 : std::min(steady_frames_ + 1, 2);
  if (moving) light_ = averaged_;
}

}  // namespace ifp::firmware
