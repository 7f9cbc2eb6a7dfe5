// An overlay's bitmap: from a PNG file to a palette and runs, and to an image's record.
#pragma once

#include "model/common/tables.h"
#include "regs/settings.h"
#include "tb/config/image_records.h"
#include "tb/io/png.h"

namespace ifp::cli {

struct StoredBitmap {
  int left = 0;
  int top = 0;
  int width = 0;
  int height = 0;
  std::vector<uint32_t> palette;  // R, G, B and alpha, from the top byte down
  std::vector<uint16_t> runs;

  // As the firmware would, with the layer's number for its buffer.
  void show(int layer, const CscSettings& encoding, OverlaySettings& settings,
            Tables& tables) const;
};

// Trims clear margins, and reduces the colours to 32. It may have too many runs for a buffer.
StoredBitmap encode_bitmap(const tb::RgbaImage& picture);
// Throws InputError, also for one that a buffer cannot hold.
StoredBitmap read_bitmap(const std::filesystem::path& png);

Bytes bitmap_body(const StoredBitmap& bitmap);

}  // namespace ifp::cli
