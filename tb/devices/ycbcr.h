// Decodes YCbCr_422_16 bus words by BT.601 and BT.709, independently of the model's encoder.
#pragma once

#include "model/common/image.h"

namespace ifp::tb {

struct YcbcrEncoding {
  bool bt709 = false;       // or BT.601
  bool full_range = false;  // or Y from 16 to 235 and chroma from 16 to 240

  bool operator==(const YcbcrEncoding&) const = default;
};

constexpr uint8_t luma_of(uint16_t word) { return word & 0xFF; }

// Cb at even pixels and Cr at odd ones. Both belong to the even pixel's position.
constexpr uint8_t chroma_of(uint16_t word) { return word >> 8; }

constexpr uint8_t kNeutralChroma = 128;

// 8-bit RGB. An odd pixel takes the mean chroma of its two neighbours.
ColorImage decode_422(const Image<uint16_t>& words, YcbcrEncoding encoding);

// The mean of the Y codes.
double mean_luma(const Image<uint16_t>& words);

}  // namespace ifp::tb
