// The JPEG encoder's arithmetic: subsampling, the DCT and quantisation.
#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "model/common/image.h"
#include "model/jpeg/format.h"

namespace ifp::model {

using JpegPlane = Image<uint8_t>;
using JpegBlock = std::array<int32_t, 64>;  // row by row

// One component of a 10-bit picture, rounded to 8 bits. Chroma is then averaged over each two
// pixels, or each four. Halves round down and up in turn along a row, so that they add no tint.
JpegPlane jpeg_plane(const ColorImage& ycc, int component, int sampling);

// The DCT of the block at this pixel, with 4 fraction bits. The plane's edges repeat.
JpegBlock jpeg_dct(const JpegPlane& plane, int left, int top);

// Divides by multiplying with reciprocals of 16 fraction bits. Halves round up.
class JpegQuantizer {
 public:
  explicit JpegQuantizer(std::span<const uint16_t, 64> steps);
  JpegBlock operator()(JpegBlock block) const;

 private:
  JpegBlock reciprocals_{};
};

}  // namespace ifp::model
