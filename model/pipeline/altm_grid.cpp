#include "model/pipeline/altm_grid.h"

#include "model/common/dither.h"
#include "model/common/log2.h"
#include "model/common/pixel_map.h"

namespace ifp::model {
namespace {

// Twice the pull of a neighbour that is n stops away: in proportion for one stop, and gone by four.
constexpr int32_t kPull[4] = {0, 2, 2, 1};

MeshPoint position(int x, int y, const AltmSettings& settings) {
  return {mesh_position(x, settings.step_x, settings.last_column, MeshNodes::kCentred),
          mesh_position(y, settings.step_y, settings.last_row, MeshNodes::kCentred)};
}

}  // namespace

ToneGrid::ToneGrid(const BayerImage& guide, const AltmSettings& settings) {
  // A histogram for each cell, from every fourth pixel. All cells, those on the border too, gather
  // the same number of samples, so one constant normalises them and nothing is divided.
  std::vector<int32_t> counts(detail_.size());
  uint32_t sample = 0;
  for (int y = 0; y < guide.height; ++y) {
    for (int x = 0; x < guide.width; x += 4, ++sample) {
      const MeshPoint at = position(x, y, settings);
      int32_t& count =
          counts[index((at.x + dither(sample, 0)) >> 8, (at.y + dither(sample, 1)) >> 8,
                       (guide(x, y) + dither(sample, 2)) >> 8)];
      count = saturate(count + 1, 14);
    }
  }

  for (int node = 0; node < std::ssize(counts); ++node) {
    const int level = node % kLevels;
    int32_t pull = 0;
    for (int stops = 1; stops < 4; ++stops) {
      if (level - stops >= 0) pull += kPull[stops] * counts[node - stops];
      if (level + stops < kLevels) pull -= kPull[stops] * counts[node + stops];
    }
    detail_[node] =
        std::clamp<int64_t>(round_shift(int64_t{pull} * settings.strength, 16), -256, 255);
  }
}

int32_t ToneGrid::detail(int x, int y, int32_t level, const AltmSettings& settings) const {
  const MeshPoint at = position(x, y, settings);
  const int32_t former_level = std::clamp(level - settings.grid_shift, 0, kTopLevel);
  const auto plane = [&](int stop) {
    return sample_mesh(at,
                       [&](int column, int row) { return 4 * detail_[index(column, row, stop)]; });
  };
  return lerp(plane(former_level >> 8), plane((former_level >> 8) + 1), former_level & 255, 8);
}

BayerImage ToneGrid::details(const BayerImage& guide, const AltmSettings& settings) const {
  return map_pixels(guide, 11, [&](int x, int y) { return detail(x, y, guide(x, y), settings); });
}

}  // namespace ifp::model
