#pragma once

#include "model/common/image.h"
#include "regs/settings.h"

namespace ifp::model {

// Maps each channel from 12 to 10 bits along a curve of 33 knees.
ColorImage gamma(const ColorImage& in, const GammaSettings& settings);

}  // namespace ifp::model
