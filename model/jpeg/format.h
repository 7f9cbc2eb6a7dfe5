// The JPEG encoder's limits and codes. The firmware may include this.
#pragma once

#include <cstdint>

#include "regs/settings.h"

namespace ifp {

// The values of JpegSettings::sampling.
enum JpegSampling : uint16_t { kJpeg422 = 0, kJpeg420 = 1, kJpegGrey = 2 };

inline constexpr int kJpegMinWidth = 16, kJpegMinHeight = 8;
inline constexpr int kJpegMaxWidth = 1920, kJpegMaxHeight = 1088;
// Sixteen lines of 4:2:0 must fit in the RAM of eight lines of 4:2:2.
inline constexpr int kJpegMaxWidth420 = 1280;

// The bits of a frame's status.
enum JpegFlag : uint16_t {
  kJpegWhole = 1,     // none of the others
  kJpegOverflow = 2,  // the encoder or the port was too slow
  kJpegOversize = 4,  // the spoof frame was too small
  kJpegAborted = 8,   // the picture broke off
};
// Those that coarser tables would have avoided.
inline constexpr uint16_t kJpegTooLarge = kJpegOverflow | kJpegOversize;

inline constexpr int kJpegShortestLine = 32, kJpegLongestLine = 4096;

constexpr bool jpeg_size_fits(int width, int height, int sampling) {
  return width % 2 == 0 && width >= kJpegMinWidth &&
         width <= (sampling == kJpeg420 ? kJpegMaxWidth420 : kJpegMaxWidth) &&
         height >= kJpegMinHeight && height <= kJpegMaxHeight;
}

constexpr int jpeg_status_bytes(const JpegSettings& settings) {
  if (settings.status == 0) return 0;
  return 6 + (settings.status_markers != 0 ? 4 : 0) + (settings.status_size != 0 ? 8 : 0);
}

}  // namespace ifp
