// Bitmaps and warps for an image's YAML.
#pragma once

#include <fmt/format.h>

#include "tb/config/image_bitmap.h"
#include "tb/config/image_warp.h"
#include "tests/support/random_view.h"

namespace ifp::test {

inline constexpr uint32_t kOpaqueRed = 0xFF0000FF, kOpaqueBlue = 0x0000FFFF,
                          kOpaqueWhite = 0xFFFFFFFF;

inline std::string as_hex(const cli::Bytes& body) {
  return fmt::format("{{hex: '{:02x}'}}", fmt::join(body, ""));
}

inline cli::StoredBitmap box(int left, int top, int width, int height, uint32_t color) {
  cli::StoredBitmap bitmap = cli::encode_bitmap(
      make_image(tb::RgbaImage(width, height, 8), 8, [&](int, int) { return color; }));
  bitmap.left = left;
  bitmap.top = top;
  return bitmap;
}

inline std::string box_yaml(int left, int top, int width, int height, uint32_t color) {
  return as_hex(cli::bitmap_body(box(left, top, width, height, color)));
}

// Exchanges left and right, and moves the picture up by `rise` rows.
inline cli::StoredWarp mirror_warp(int width, int height, int rise = 0) {
  cli::StoredWarp warp = {warp_between(width, height, width, height, 6)};
  warp.settings.lead = rise;
  warp.settings.lines = 1;
  for (int row = 0; row < mesh_nodes(height, 6); ++row) {
    for (int column = 0; column < warp.settings.columns; ++column)
      warp.nodes.push_back(node_at(32 * (width - 1 - 64 * column), 32 * (64 * row + rise)));
  }
  return warp;
}

inline std::string mirror_yaml(int width, int height, int rise = 0) {
  return as_hex(cli::warp_body(mirror_warp(width, height, rise)));
}

}  // namespace ifp::test
