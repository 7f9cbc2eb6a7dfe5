#pragma once

#include "model/common/image.h"
#include "regs/settings.h"

namespace ifp::model {

// Rotates the hue of 10-bit YCbCr, and then applies the special effect.
ColorImage effects(const ColorImage& in, const EffectsSettings& settings);

}  // namespace ifp::model
