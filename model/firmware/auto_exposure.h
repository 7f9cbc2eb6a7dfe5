// Auto exposure: sets the sensor for a good signal. Tone control sets the picture's brightness.
#pragma once

#include "model/firmware/exposure.h"
#include "model/firmware/metering.h"

namespace ifp::firmware {

// The key that exposure aims for when the host has not set one.
Stops own_target(const StreamMode& mode);

// The host's target less the chip's own; 0 when the chip picks.
Stops target_offset(const StreamMode& mode, const Variables& variables);

class AutoExposure {
 public:
  void start(const StreamMode& mode, const Variables& variables);

  // Takes the metering of the frame that has just ended, and decides the exposure of the third
  // after it. The frame is judged against the exposure that it had, so the delay causes no hunting.
  void update(const Metering& metering, const StreamMode& mode, const Variables& variables);

  // 0 is the frame that was metered last, and 3 the latest decision.
  const Exposure& exposure(int frames_later) const { return planned_[frames_later]; }

  bool settled() const {
    return planned_[0] == planned_[3] && planned_[1] == planned_[3] && planned_[2] == planned_[3];
  }

 private:
  std::array<Exposure, 4> planned_;
};

}  // namespace ifp::firmware
