#pragma once

#include "model/common/image.h"
#include "regs/settings.h"

namespace ifp::model {

// Fades chroma out in proportion to how far luma lies above a threshold.
ColorImage color_kill(const ColorImage& in, const ColorKillSettings& settings);

}  // namespace ifp::model
