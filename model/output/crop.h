#pragma once

#include "model/common/image.h"
#include "regs/settings.h"

namespace ifp::model {

// Throws std::out_of_range unless the rectangle lies inside the picture.
ColorImage crop(const ColorImage& in, const CropSettings& settings);

}  // namespace ifp::model
