// Lens shading that follows the light, between lenses that were measured under up to three.
#pragma once

#include "model/firmware/stream_mode.h"

namespace ifp::firmware {

Lens lens_for_light(int32_t kelvin, const Lens& daylight, const Variables& variables);

// A whole mesh takes milliseconds, so each frame refits one row of it.
class AdaptiveShading {
 public:
  void start(ShadingSettings& settings, const StreamMode& mode, const Variables& variables);
  void apply(ShadingSettings& settings, const StreamMode& mode, const Variables& variables);

 private:
  Lens lens_;
  int next_row_ = 0;
  int stale_rows_ = 0;
};

}  // namespace ifp::firmware
