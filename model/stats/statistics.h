#pragma once

#include "model/common/image.h"
#include "regs/settings.h"
#include "regs/statistics.h"

namespace ifp::model {

// Measures exposure and colour; rtl/regs/statistics.yaml defines each result.
Statistics statistics(const BayerImage& in, const StatisticsSettings& settings);

}  // namespace ifp::model
