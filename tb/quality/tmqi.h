// The tone-mapped image quality index of Yeganeh and Wang, IEEE TIP 22(2), 2013.
#pragma once

#include "tb/devices/scene.h"

namespace ifp::quality {

// Each from 0 to 1.
struct Tmqi {
  double index;
  double structure;
  double naturalness;
};

// `picture` has 8 bits and the scene's size, which is at least 176x176.
Tmqi tmqi(const tb::Scene& scene, const ColorImage& picture);

// Reinhard's global curve, as a yardstick.
ColorImage reinhard(const tb::Scene& scene);

}  // namespace ifp::quality
