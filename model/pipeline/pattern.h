#pragma once

#include "model/common/image.h"
#include "regs/settings.h"

namespace ifp::model {

// Replaces 12-bit sensor codes by a 20-bit linear test pattern, or passes them on.
BayerImage pattern(const BayerImage& in, const PatternSettings& settings);

}  // namespace ifp::model
