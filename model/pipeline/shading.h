#pragma once

#include "model/common/image.h"
#include "regs/settings.h"

namespace ifp::model {

// Multiplies each pixel by a gain from a 16x8 mesh, one mesh for each of R, Gr, Gb and B.
BayerImage shading(const BayerImage& in, const ShadingSettings& settings);

}  // namespace ifp::model
