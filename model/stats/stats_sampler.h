#pragma once

#include "model/common/image.h"

namespace ifp::model {

// A 2x2 block of pixels, as levels (see log2.h).
struct Sample {
  int32_t luma;
  int32_t red;
  int32_t green;
  int32_t blue;
};

// The left 2x2 block of each 4x2 pixels.
Image<Sample> stats_sampler(const BayerImage& in);

}  // namespace ifp::model
