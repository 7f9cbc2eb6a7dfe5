// The AP0100's tables, and the arithmetic that sizes a warp. Freestanding.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace ifp {

// Pages 0 to 6 are the overlay's buffers, and page 7 is the warp's mesh.
inline constexpr int kTablePages = 8, kPageWords = 2048, kMeshPage = 7;
using Tables = std::array<uint32_t, size_t{kTablePages} * kPageWords>;

// A buffer starts with its palette: alpha, Cr, Cb and Y, from the top byte down. Each further word
// has a run in its low half: a colour above the length less one.
inline constexpr int kOverlayLayers = 4, kOverlayBuffers = 7, kPaletteColors = 32;
inline constexpr int kRunLengthBits = 11, kLongestRun = 1 << kRunLengthBits;
inline constexpr int kMostRuns = kPageWords - kPaletteColors;

// A node is y above x, each a source position in U11.5 with this many pixels added.
inline constexpr int kNodeBias = 256, kNodeFractionBits = 5;
inline constexpr int kFinestCellShift = 3, kCoarsestCellShift = 6;
inline constexpr int kWidestWarp = 1280, kTallestWarp = 2047;

// Of ifp_top's WarpPixels.
inline constexpr int kDefaultWarpPixels = 65'536;

// Along a side of that many pixels.
constexpr int mesh_nodes(int pixels, int cell_shift) { return ((pixels - 1) >> cell_shift) + 2; }

// The store holds pairs of rows.
constexpr int stored_lines(int store_pixels, int source_width) {
  return store_pixels / 2 / source_width * 2;
}

// Rows that arrive while one output row is made, and that the port may delay it.
constexpr int spare_lines(int source_height, int height) {
  return 3 + (source_height + height - 1) / height;
}

// The window keeps pace with the source, as a raster gives both the same time. U3.12.
constexpr int warp_row_step(int source_height, int height) {
  return (source_height * 4096 + height / 2) / height;
}
inline constexpr int kMostSourceRowsPerRow = 4;

}  // namespace ifp
