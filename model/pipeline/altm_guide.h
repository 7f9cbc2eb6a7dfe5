#pragma once

#include "model/common/image.h"

namespace ifp::model {

// The brightness that decides each pixel's gain, as a level (see log2.h).
//
// Any 2x2 block of a Bayer frame holds R + 2G + B. The guide is the pixel's own value, held between
// the darkest and the brightest of the four blocks around it. On flat colour all four agree, so all
// channels get one gain; beside an edge the pixel keeps to its own side, so no outline forms.
BayerImage altm_guide(const BayerImage& in);

}  // namespace ifp::model
