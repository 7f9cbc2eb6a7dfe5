// From the words of a received frame to its pixels, in every format of the video port.
//
// All of these throw std::invalid_argument for pixels that the bus cannot carry, and
// std::runtime_error for a line that ends in mid-pixel. Those that read samples also throw it for
// a high level on an unused pin.
#pragma once

#include "tb/devices/video_format.h"

namespace ifp::tb {

int pixel_width(const VideoFrame& frame);

// YCbCr gives RGB of the samples' depth, and the RGB formats 8 bits. Luma gives grey, stretched to
// the full range if its encoding is limited, and Bayer its codes: both as a BayerImage.
Picture decode_picture(const VideoFrame& frame);

// For Pixels::kYcbcr only.
Planes422 decode_planes(const VideoFrame& frame);

// Mean luma, or the mean Bayer code, from 0 for black to 255 for white.
double mean_level(const VideoFrame& frame);

// What a capture unit would store: the samples in the order of the wire, upper lane first. Those
// wider than a byte take the low bits of a little-endian 16-bit word.
std::vector<uint8_t> captured_bytes(const VideoFrame& frame);

// Field 0 on the even rows, whichever came first. Throws std::invalid_argument unless these are
// the two fields of one format.
VideoFrame weave(const VideoFrame& first, const VideoFrame& second);

// Whether it has the rows of both fields of an interlaced raster.
bool is_woven(const VideoFrame& frame);

}  // namespace ifp::tb
