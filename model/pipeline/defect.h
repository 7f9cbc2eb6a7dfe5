#pragma once

#include "model/common/image.h"
#include "regs/settings.h"

namespace ifp::model {

// Replaces marked, hot and dead pixels, alone or in pairs, with the mean of two good neighbours.
BayerImage defect(const BayerImage& in, const DefectSettings& settings);

}  // namespace ifp::model
