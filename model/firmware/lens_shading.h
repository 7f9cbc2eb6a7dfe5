// Fills the shading mesh from a polynomial for each site.
#pragma once

#include "model/common/mesh.h"
#include "model/firmware/variables.h"
#include "regs/settings.h"

namespace ifp::firmware {

// As IFP_LENS_FALLOFF and IFP_LENS_SHAPE.
struct Lens {
  static constexpr int kShapeTerms = 8;

  std::array<uint16_t, 4> falloff{};
  std::array<int16_t, 4 * kShapeTerms> shape{};

  bool operator==(const Lens&) const = default;
};

Lens read_lens(const Variables& variables, Variable<uint16_t, 4> falloff,
               Variable<int16_t, 4 * Lens::kShapeTerms> shape);

// In `reversal`, bit 0 mirrors and bit 1 flips. It fills so many rows of nodes.
void fit_shading(ShadingSettings& settings, int width, int height, const Lens& lens, int reversal,
                 int first_row = 0, int rows = kMeshRows);

}  // namespace ifp::firmware
