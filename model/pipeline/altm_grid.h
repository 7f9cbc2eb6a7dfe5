#pragma once

#include <vector>

#include "model/common/image.h"
#include "model/common/mesh.h"
#include "regs/settings.h"

namespace ifp::model {

// A bilateral grid: for each cell of the picture and each whole stop of level, how far a pixel of
// that level stands out from those of its neighbours that are within a few stops of it. Neighbours
// across a strong edge do not count, which is why there are no halos.
class ToneGrid {
 public:
  static constexpr int kLevels = 21;

  // As after a reset: nothing stands out.
  ToneGrid() = default;

  // The grid that a frame leaves for the next.
  ToneGrid(const BayerImage& guide, const AltmSettings& settings);

  // In stops with 8 fraction bits, already scaled by the strength.
  int32_t detail(int x, int y, int32_t level, const AltmSettings& settings) const;
  BayerImage details(const BayerImage& guide, const AltmSettings& settings) const;

 private:
  static int index(int column, int row, int level) {
    return (row * kMeshColumns + column) * kLevels + level;
  }

  std::vector<int32_t> detail_ = std::vector<int32_t>(kMeshColumns * kMeshRows * kLevels);  // S2.6
};

}  // namespace ifp::model
