#pragma once

#include "model/common/image.h"
#include "regs/settings.h"

namespace ifp::model {

// Replaces 10-bit YCbCr by the colour bars of television, or passes it on.
ColorImage bars(const ColorImage& in, const BarsSettings& settings);

}  // namespace ifp::model
