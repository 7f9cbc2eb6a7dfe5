// The simulated sensor's lens and colour filters.
#pragma once

#include "tb/devices/ar0132_registers.h"
#include "tb/devices/scene.h"

namespace ifp::tb::ar0132 {

// The light on each pixel when the scene fills the window. A white of 1.0 gives 1.0 on a green
// pixel at the centre. `shading` scales the fall-off: 0 is a perfect lens.
Image<float> project(const Scene& scene, const Window& window, double shading);

}  // namespace ifp::tb::ar0132
