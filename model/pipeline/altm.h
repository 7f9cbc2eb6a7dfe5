#pragma once

#include "model/common/image.h"
#include "model/pipeline/altm_grid.h"
#include "regs/settings.h"

namespace ifp::model {

// Adaptive local tone mapping from 20 to 12 bits. Local detail, found with the previous frame's
// grid, is amplified; a curve then compresses everything, which brings the detail back to about
// its true contrast. Replaces `grid` by this frame's.
BayerImage altm(const BayerImage& in, const AltmSettings& settings, ToneGrid& grid);

}  // namespace ifp::model
