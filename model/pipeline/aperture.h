#pragma once

#include "model/common/image.h"
#include "regs/settings.h"

namespace ifp::model {

// Sharpens by adding a 3x3 high-pass of luma to all three channels.
ColorImage aperture(const ColorImage& in, const ApertureSettings& settings);

}  // namespace ifp::model
