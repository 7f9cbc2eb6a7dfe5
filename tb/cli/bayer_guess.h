// Guesses what a Bayer frame's file does not say.
#pragma once

#include "model/common/image.h"

namespace ifp::cli {

int guess_black_level(const BayerImage& image);

// Whether grey has equal channels, as in a mosaic made from a finished picture. No sensor's has.
bool looks_white_balanced(const BayerImage& image, int black);

}  // namespace ifp::cli
