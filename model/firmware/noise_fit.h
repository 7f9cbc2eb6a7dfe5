// Keeps the noise-dependent settings fitted to the exposure, which is too slow to do for nothing.
#pragma once

#include "model/firmware/exposure.h"

namespace ifp::firmware {

class NoiseFit {
 public:
  // `strength` is U8.8.
  void apply(Settings& settings, const Exposure& exposure, const StreamMode& mode,
             uint32_t strength);

 private:
  uint16_t gain_ = 0;
  RatioShifts ratios_{};
  uint32_t strength_ = 0;
};

}  // namespace ifp::firmware
