// Follows the colour of the light from frame to frame, and holds still while that does.
#pragma once

#include "model/firmware/light_estimate.h"

namespace ifp::firmware {

class LightTracker {
 public:
  // The next frames are followed at once, since nobody has seen a picture yet.
  void restart() { frames_ = steady_frames_ = jitter_ = 0; }

  // `speed` is in sixteenths.
  void update(const Chroma& seen, int speed);

  const Chroma& light() const { return light_; }
  bool settled() const { return steady_frames_ >= 2; }

 private:
  Chroma last_seen_;
  Stops jitter_ = 0;
  Chroma averaged_;
  Chroma light_;
  int frames_ = 0;
  int steady_frames_ = 0;
};

}  // namespace ifp::firmware
