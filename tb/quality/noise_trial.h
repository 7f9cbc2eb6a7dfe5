// Measures the noise stage, fitted to the gain as the firmware would have it.
#pragma once

#include "tb/quality/light.h"

namespace ifp::quality {

BayerImage denoised(const BayerImage& in, int gain);

// On a flat colour with this much green.
double flat_area_db(double green, int gain, std::mt19937& random);

// The share of MTF50 that is kept at a slanted edge up from 400 codes, which a good lens has
// blurred.
double kept_sharpness(double contrast, bool upright, int gain, std::mt19937& random);

}  // namespace ifp::quality
