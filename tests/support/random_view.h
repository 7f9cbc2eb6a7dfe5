// Random warps and overlays that the hardware can follow.
#pragma once

#include <algorithm>
#include <memory>

#include "model/common/tables.h"
#include "tests/support/random.h"

namespace ifp::test {

inline uint32_t node_at(int x32, int y32) {
  const auto word = [](int position) -> uint32_t {
    return std::clamp(position + 32 * kNodeBias, 0, 0xFFFF);
  };
  return word(y32) << 16 | word(x32);
}

// With a window that holds most of what fill_mesh asks for.
inline WarpSettings warp_between(int source_width, int source_height, int width, int height,
                                 int shift = 3) {
  WarpSettings warp;
  warp.enable = 1;
  warp.source_width = source_width;
  warp.source_height = source_height;
  warp.width = width;
  warp.height = height;
  warp.cell_shift = shift;
  warp.columns = mesh_nodes(width, shift);
  warp.row_step = std::min(warp_row_step(source_height, height), 32767);
  warp.lead = std::min(4, source_height - 1);
  warp.lines = 8;
  warp.spare = std::min(stored_lines(kDefaultWarpPixels, source_width) - warp.lines, 2047);
  return warp;
}

// The source stretched over the output, perhaps mirrored, with each node moved up to `roughness`
// 32nds.
inline void fill_mesh(Tables& tables, const WarpSettings& warp, int roughness, Random& random) {
  const bool mirrors = random.chance(0.3);
  for (int n = 0; n < kPageWords; ++n) {
    const int x = (n % warp.columns << warp.cell_shift) * 32 * warp.source_width / warp.width;
    const int y =
        static_cast<int>(int64_t{n / warp.columns << warp.cell_shift} * warp.row_step / 128);
    const auto shake = [&] { return random.edgy(-roughness, roughness); };
    const int across = (mirrors ? 32 * (warp.source_width - 1) - x : x) + shake();
    if (n / warp.columns < mesh_nodes(warp.height, warp.cell_shift))
      tables[kMeshPage * kPageWords + n] = node_at(across, y + shake());
  }
}

inline void fill_buffer(Tables& tables, int buffer, int longest_run, Random& random,
                        int words = kPageWords) {
  for (int n = 0; n < words; ++n) {
    uint32_t word = random.uniform(0, 31) << kRunLengthBits | random.edgy(0, longest_run - 1);
    if (n < kPaletteColors) {
      for (int byte = 0; byte < 4; ++byte) word = word << 8 | random.edgy(0, 255);
    }
    tables[buffer * kPageWords + n] = word;
  }
}

// Layers around a picture of that size, some of them over its edges.
inline OverlaySettings random_layers(int width, int height, Random& random) {
  OverlaySettings overlay = random.settings("overlay").overlay;
  for (int layer = 0; layer < kOverlayLayers; ++layer) {
    if (random.chance(0.1)) continue;
    overlay.shown[layer] = random.chance(0.8);
    overlay.left[layer] = random.edgy(0, width - 1);
    overlay.top[layer] = random.edgy(0, height - 1);
    overlay.width[layer] = random.uniform(1, std::min(width, 2047));
    overlay.height[layer] = random.uniform(1, std::min(height, 2047));
  }
  return overlay;
}

}  // namespace ifp::test
