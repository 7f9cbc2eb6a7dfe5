#pragma once

#include "tb/devices/scene.h"
#include "tb/lens/lens.h"

namespace ifp::lens {

// What the lens sees from the centre of an equirectangular panorama, turned from its middle. The
// calibrated picture is stretched to that size.
tb::Scene look_at(const tb::Scene& panorama, const Lens& lens, const Turn& turn, int width,
                  int height);

}  // namespace ifp::lens
