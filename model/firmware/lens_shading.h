// Fills the shading mesh from a polynomial for each site.
#pragma once

#include "regs/settings.h"

namespace ifp::firmware {

// As IFP_LENS_FALLOFF and IFP_LENS_SHAPE.
struct Lens {
  static constexpr int kShapeTerms = 8;

  std::array<uint16_t, 4> falloff{};
  std::array<int16_t, 4 * kShapeTerms> shape{};
};

// In `reversal`, bit 0 mirrors and bit 1 flips.
void fit_shading(ShadingSettings& settings, int width, int height, const Lens& lens, int reversal);

}  // namespace ifp::firmware
