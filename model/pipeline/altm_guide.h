#pragma once

#include "model/common/image.h"

namespace ifp::model {

// The brightness that decides each pixel's gain, as a level (see log2.h).
//
// Any 2x2 block of a Bayer frame holds every colour, so its peak is the strongest channel, which is
// the one that must not clip. The guide is the lowest peak of the four blocks around the pixel. On
// flat colour all four agree, so all channels get one gain; beside an edge the pixel keeps to its
// own side, so no outline forms.
BayerImage altm_guide(const BayerImage& in);

}  // namespace ifp::model
