// What a simulated sensor looks at.
#pragma once

#include <array>

#include "model/common/image.h"

namespace ifp::tb {

// Linear light with Rec. 709 primaries: finite, not negative, and 1.0 for a diffuse white.
using Scene = Image<std::array<float, 3>>;

}  // namespace ifp::tb
