#pragma once

#include "model/common/image.h"
#include "regs/settings.h"

namespace ifp::model {

// Averages each pixel with those of its colour that differ by no more than noise, and lie on the
// same side of any edge in luma.
BayerImage adacd(const BayerImage& in, const AdacdSettings& settings);

}  // namespace ifp::model
