#pragma once

#include "model/common/image.h"
#include "regs/settings.h"

namespace ifp::model {

// Each output pixel is the mean of the input over its area: along the rows, and then down the
// columns. Throws std::out_of_range if the settings do not describe `in`, or would enlarge it.
ColorImage scale(const ColorImage& in, const ScaleSettings& settings);

}  // namespace ifp::model
