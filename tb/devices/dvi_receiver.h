// Decodes the four serial lanes of DVI, and measures the raster, as a monitor would.
#pragma once

#include <optional>

#include "model/common/image.h"

namespace ifp::tb {

// Of positive syncs: in pixels along a line, and in lines down a frame.
struct SyncTiming {
  int active = 0;
  int front_porch = 0;
  int sync = 0;
  int back_porch = 0;

  bool operator==(const SyncTiming&) const = default;
};

class DviReceiver {
 public:
  // One bit of each lane: blue in bit 0, green, red and the clock. True as a vertical sync starts
  // after a picture. Throws std::runtime_error for a word, a balance or a raster that is wrong.
  bool bit(int lanes);

  const ColorImage& frame() const { return frame_; }
  SyncTiming horizontal() const { return horizontal_; }
  // The sync and the back porch are those before the picture.
  SyncTiming vertical() const { return vertical_; }

  bool vsync() const { return vsync_; }

 private:
  bool word();
  uint8_t decode(int channel);
  void horizontal_edge(bool active, bool hsync);
  bool line_starts(bool vsync);

  std::array<int, 4> words_{};
  int bits_ = -1;  // of this word; negative until the clock lane has been seen
  std::array<int, 3> balance_{};

  bool active_ = false, hsync_ = false, vsync_ = false;
  int run_ = 0;  // words since any of those changed
  bool line_has_picture_ = false;
  SyncTiming horizontal_, vertical_, counting_;
  std::vector<ColorPixel> pixels_;
  ColorImage frame_;
};

}  // namespace ifp::tb
