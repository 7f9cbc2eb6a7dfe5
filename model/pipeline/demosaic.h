#pragma once

#include "model/common/image.h"
#include "regs/settings.h"

namespace ifp::model {

// Turns 12-bit Bayer into 12-bit RGB: green along the edges first, then red and blue guided by it.
ColorImage demosaic(const BayerImage& in, const DemosaicSettings& settings);

}  // namespace ifp::model
