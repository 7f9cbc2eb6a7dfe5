// The settings that follow from the size of the picture.
#pragma once

#include "regs/settings.h"

namespace ifp::firmware {

struct Rectangle {
  int left = 0;
  int top = 0;
  int width = 0;
  int height = 0;
};

// Spreads the test patterns, the shading mesh, the tone grid and the zones over the picture.
void fit_geometry(Settings& settings, int width, int height);

// Scales `crop` to that size.
void fit_view(Settings& settings, const Rectangle& crop, int width, int height);

// The tone mapper's `strength` for an extra gain on detail of `local_gain`, U1.8.
uint16_t grid_strength(const AltmSettings& settings, int width, int height, int32_t local_gain);

}  // namespace ifp::firmware
