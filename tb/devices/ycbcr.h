// Decodes YCbCr 4:2:2 by BT.601 and BT.709, independently of the model's encoder.
#pragma once

#include "model/common/image.h"

namespace ifp::tb {

struct YcbcrEncoding {
  bool bt709 = false;       // or BT.601
  bool full_range = false;  // or Y from 16 to 235 and chroma from 16 to 240

  bool operator==(const YcbcrEncoding&) const = default;
};

// Both chroma planes have a sample for every even pixel.
struct Planes422 {
  Image<uint16_t> y, cb, cr;

  bool operator==(const Planes422&) const = default;
};

// From two samples a pixel, chroma and then luma, with Cb at even pixels. A line of odd length
// lacks its last Cr, and repeats the one before.
Planes422 split_samples(const Image<uint16_t>& samples);
Image<uint16_t> luma_plane(const Image<uint16_t>& samples);

// From 0 for black to 1 for white, and beyond both in the limited range.
double luma_level(double code, int bits, YcbcrEncoding encoding);

// The shares of red, green and blue in luma.
std::array<double, 3> luma_weights(YcbcrEncoding encoding);

// The nearest full-range code.
int level_code(double level, int bits);

// RGB of the planes' depth. An odd pixel takes the mean chroma of its two neighbours.
ColorImage decode_422(const Planes422& planes, YcbcrEncoding encoding);

// The rest is for YCbCr_422_16 bus words.

constexpr uint8_t luma_of(uint16_t word) { return word & 0xFF; }

// Cb at even pixels and Cr at odd ones. Both belong to the even pixel's position.
constexpr uint8_t chroma_of(uint16_t word) { return word >> 8; }

constexpr uint8_t kNeutralChroma = 128;

Planes422 split_422(const Image<uint16_t>& words);

// 8-bit RGB.
ColorImage decode_422(const Image<uint16_t>& words, YcbcrEncoding encoding);

// The mean of the Y codes.
double mean_luma(const Image<uint16_t>& words);

}  // namespace ifp::tb
