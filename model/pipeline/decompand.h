#pragma once

#include "model/common/image.h"
#include "regs/settings.h"

namespace ifp::model {

// Expands 12-bit or 14-bit codes to 20-bit linear light. Code 0 marks a defect, and it alone gives
// 0.
BayerImage decompand(const BayerImage& in, const DecompandSettings& settings);

}  // namespace ifp::model
