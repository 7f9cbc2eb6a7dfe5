// What the video port carries during the active part of a frame.
#pragma once

#include "model/common/image.h"

namespace ifp {

// The words on DOUT, one for each clock, so a line may have two for each pixel.
struct PortFrame : Image<uint16_t> {
  std::vector<uint8_t> gpio;  // GPIO[5:2] beside each word, on the 20-bit bus only

  bool operator==(const PortFrame&) const = default;
};

}  // namespace ifp
