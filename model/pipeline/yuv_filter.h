#pragma once

#include "model/common/image.h"
#include "regs/settings.h"

namespace ifp::model {

// Low-passes Y, and Cb and Cr, along each line with 3 or 5 binomial taps.
ColorImage yuv_filter(const ColorImage& in, const YuvFilterSettings& settings);

}  // namespace ifp::model
