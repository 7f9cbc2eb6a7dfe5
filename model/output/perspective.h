#pragma once

#include "model/common/image.h"
#include "regs/settings.h"

namespace ifp::model {

// Stretches each row of 10-bit YCbCr about its centre. The size stays the same.
ColorImage perspective(const ColorImage& in, const PerspectiveSettings& settings);

}  // namespace ifp::model
