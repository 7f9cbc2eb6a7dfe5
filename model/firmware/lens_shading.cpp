#include "model/firmware/lens_shading.h"

namespace ifp::firmware {
namespace {

// Of one node along one axis, with 12 fraction bits.
struct Offset {
  int32_t position;  // from -1 to 1
  int32_t radius2;   // its part of r^2
};

Offset offset_of(int node, int nodes, int32_t share, bool reversed) {
  const int steps = nodes - 1, offset = 2 * node - steps;
  return {(reversed ? -4096 : 4096) * offset / steps, share * offset * offset / (steps * steps)};
}

}  // namespace

Lens read_lens(const Variables& variables, Variable<uint16_t, 4> falloff,
               Variable<int16_t, 4 * Lens::kShapeTerms> shape) {
  Lens lens;
  for (int site = 0; site < 4; ++site) lens.falloff[site] = variables.get(falloff, site);
  for (int n = 0; n < std::ssize(lens.shape); ++n) lens.shape[n] = variables.get(shape, n);
  return lens;
}

void fit_shading(ShadingSettings& settings, int width, int height, const Lens& lens, int reversal,
                 int first_row, int rows) {
  const int32_t width_share = width * width * 256 / ((width * width + height * height) / 16);
  // The shape takes milliseconds, and most lenses have none.
  int32_t shaped = 0;
  for (const int16_t coefficient : lens.shape) shaped |= coefficient;

  for (int row = first_row; row < first_row + rows; ++row) {
    const auto [y, down] = offset_of(row, kMeshRows, 4096 - width_share, reversal & 2);
    for (int column = 0; column < kMeshColumns; ++column) {
      const auto [x, across] = offset_of(column, kMeshColumns, width_share, reversal & 1);
      const int32_t r2 = across + down, r4 = r2 * r2 >> 12;
      const int32_t terms[Lens::kShapeTerms] = {
          x, y, x * x >> 12, x * y >> 12, x * r2 >> 12, y * r2 >> 12, r4, r4 * r2 >> 12};
      for (int site = 0; site < 4; ++site) {
        int32_t sum = lens.falloff[site] * r2;
        if (shaped != 0) {
#pragma GCC unroll 8
          for (int n = 0; n < Lens::kShapeTerms; ++n)
            sum += lens.shape[site * Lens::kShapeTerms + n] * terms[n];
        }
        settings.gains[(site * kMeshRows + row) * kMeshColumns + column] =
            saturate(1024 + round_shift(sum, 12), 13);
      }
    }
  }
}

}  // namespace ifp::firmware
