// The knees of the gamma stage.
#pragma once

#include "model/firmware/variables.h"

namespace ifp::firmware {

using GammaKnees = std::array<uint16_t, 33>;

// The host's curve, or the one that CAM_LL_GAMMA gives.
GammaKnees base_gamma(const Variables& variables);

// An S-curve with this slope, U3.5, about the output for middle grey. Black and white stay.
void add_contrast(GammaKnees& knees, int32_t gradient);

}  // namespace ifp::firmware
