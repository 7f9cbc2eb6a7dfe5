// Auto white balance: follows the colour of the light, and sets the gains that cancel it.
#pragma once

#include "model/firmware/light_estimate.h"
#include "model/firmware/stream_mode.h"

namespace ifp::firmware {

class AutoWhiteBalance {
 public:
  void update(const Statistics& statistics, const Variables& variables);

  // Sets the gains, and what the statistics measure, for a frame whose key will be `key`.
  void apply(Settings& settings, const StreamMode& mode, Stops key,
             const Variables& variables) const;

  uint16_t kelvin() const;
  bool settled() const { return steady_frames_ >= 2; }

 private:
  Chroma last_seen_;
  Stops jitter_ = 0;
  Chroma averaged_;
  Chroma light_;  // what the gains cancel
  int frames_ = 0;
  int steady_frames_ = 0;
};

}  // namespace ifp::firmware
