#include "model/pipeline/shading.h"

#include "model/common/fixed.h"
#include "model/common/mesh.h"
#include "model/common/pixel_map.h"

namespace ifp::model {

BayerImage shading(const BayerImage& in, const ShadingSettings& settings) {
  if (!settings.enable) return copy_of(in);
  return map_pixels(in, 20, [&](int x, int y) {
    const MeshPoint at = {
        mesh_position(x, settings.step_x, kMeshColumns - 1, MeshNodes::kOnBorders),
        mesh_position(y, settings.step_y, kMeshRows - 1, MeshNodes::kOnBorders)};
    const int32_t gain = sample_mesh(at, [&](int column, int row) {
      return settings.gains[(in.site(x, y) * kMeshRows + row) * kMeshColumns + column];
    });
    return raw_gain(in(x, y), gain, 10);
  });
}

}  // namespace ifp::model
