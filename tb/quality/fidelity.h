// How much of a picture a stage keeps.
#pragma once

#include <functional>

#include "model/common/image.h"

namespace ifp::quality {

BayerImage mosaic(const ColorImage& picture);

// One mean squared error over the three channels, without a border of 10 pixels.
double psnr(const ColorImage& truth, const ColorImage& out);

// By the slanted-edge method, in cycles a pixel. `distance` is that of a pixel from the edge.
double mtf50(const BayerImage& image, const std::function<double(int x, int y)>& distance);

}  // namespace ifp::quality
