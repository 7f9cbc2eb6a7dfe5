#pragma once

#include "model/common/image.h"
#include "regs/settings.h"

namespace ifp::model {

// Multiplies each RGB pixel by a 3x3 matrix.
ColorImage ccm(const ColorImage& in, const CcmSettings& settings);

}  // namespace ifp::model
