// Reading out a recorded Bayer frame in place of a photograph.
#pragma once

#include "tb/devices/ar0132_registers.h"

namespace ifp::tb::ar0132 {

// The top left of `codes`, tiled if it is smaller than the window, then mirrored and flipped.
BayerImage play(const BayerImage& codes, const Window& window);

}  // namespace ifp::tb::ar0132
