// Tells 50 Hz light from 60 Hz by the bands that roll through the picture.
//
// The difference between two frames loses the scene and keeps the bands. It is correlated with each
// frequency against the time at which each band was read, over several frames, so that a moving
// object does not add up. Bands that stand still, as 60 Hz light's do at 30 or 60 frames a second,
// cannot be told from the scene.
#pragma once

#include "model/firmware/exposure.h"

namespace ifp::firmware {

class FlickerDetector {
 public:
  void restart() { last_exposure_.rows = 0; }

  // Takes the frame that has just ended. Returns 50 or 60 once it is sure, and otherwise 0.
  int update(const Statistics& statistics, const StatisticsSettings& settings,
             const StreamMode& mode, const Exposure& exposure);

 private:
  struct Correlation {
    uint32_t phase = 0;  // of the light at the frame's start, in 2^-32 turns
    int32_t in_phase = 0;
    int32_t quadrature = 0;
  };

  int decide(int bands) const;

  std::array<int32_t, 32> last_levels_{};
  Exposure last_exposure_ = {.rows = 0};
  std::array<Correlation, 2> correlations_;
  uint32_t energy_ = 0;
  int frames_ = 0;
};

}  // namespace ifp::firmware
