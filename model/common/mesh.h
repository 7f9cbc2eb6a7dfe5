// Coarse meshes of up to 16x8 nodes over the picture. Freestanding: the firmware uses it too.
#pragma once

#include "model/common/fixed.h"

namespace ifp {

inline constexpr int kMeshColumns = 16;
inline constexpr int kMeshRows = 8;

// In nodes, with 8 fraction bits.
struct MeshPoint {
  int32_t x;
  int32_t y;
};

enum class MeshNodes { kOnBorders, kCentred };

// Where pixel `index` lies along one axis. `step` is in nodes a pixel, U0.16.
constexpr int32_t mesh_position(int index, int32_t step, int last_node, MeshNodes nodes) {
  const int32_t start = nodes == MeshNodes::kCentred ? -0x8000 : 0;
  return std::clamp<int32_t>(start + index * step, 0, last_node << 16) >> 8;
}

// Bilinear interpolation of `node(column, row)`, first along x and then along y.
template <typename Node>
constexpr int32_t sample_mesh(MeshPoint at, Node node) {
  const int left = at.x >> 8;
  const int top = at.y >> 8;
  const auto across = [&](int row) {
    return lerp(node(left, row), node((left + 1) & (kMeshColumns - 1), row), at.x & 255, 8);
  };
  return lerp(across(top), across((top + 1) & (kMeshRows - 1)), at.y & 255, 8);
}

}  // namespace ifp
