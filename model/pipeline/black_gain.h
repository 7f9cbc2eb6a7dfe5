#pragma once

#include "model/common/image.h"
#include "regs/settings.h"

namespace ifp::model {

// Subtracts the black level, applies a gain for each colour, and clips at the white level.
BayerImage black_gain(const BayerImage& in, const BlackGainSettings& settings);

}  // namespace ifp::model
