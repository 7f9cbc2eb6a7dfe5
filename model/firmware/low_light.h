// How bright the scene is, and how far the picture should adapt to that.
#pragma once

#include "model/firmware/exposure.h"

namespace ifp::firmware {

class LowLight {
 public:
  // Takes the key of the frame that has just ended, and its exposure.
  void update(Stops key, const Exposure& exposure, const StreamMode& mode,
              const Variables& variables);

  // log2 of codes a millisecond at gain 1.
  Stops level() const { return level_; }

  // `bright` in good light, and `dark` in low light.
  int32_t blend(int32_t bright, int32_t dark) const;

  // What fade to black leaves of the picture, U1.8.
  int32_t fade() const { return fade_; }

  bool night() const { return night_; }

 private:
  Stops level_ = INT16_MAX;
  int32_t darkness_ = 0;  // U1.8
  int32_t fade_ = 256;
  bool night_ = false;
  int frames_against_ = 0;  // for which the level has called for the other of night and day
};

}  // namespace ifp::firmware
