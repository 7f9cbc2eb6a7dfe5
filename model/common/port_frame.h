// What the video port carries during the active part of a frame.
#pragma once

#include "model/common/image.h"

namespace ifp {

// The words on DOUT, one for each clock, so a line may have two for each pixel. CSI-2's payload is
// held as a bus of 8 pins at the top of DOUT would carry it.
struct PortFrame : Image<uint16_t> {
  std::vector<uint8_t> gpio;  // GPIO[5:2] beside each word, on the 20-bit bus only
  // A JPEG frame is one row of all its bytes, which left in lines of this many but the last.
  int jpeg_line_bytes = 0;

  bool operator==(const PortFrame&) const = default;
};

}  // namespace ifp
