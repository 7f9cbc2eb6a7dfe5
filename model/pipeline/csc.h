#pragma once

#include "model/common/image.h"
#include "regs/settings.h"

namespace ifp::model {

// Converts gamma-encoded RGB to YCbCr, BT.601 or BT.709, in full or limited range.
ColorImage csc(const ColorImage& in, const CscSettings& settings);

}  // namespace ifp::model
