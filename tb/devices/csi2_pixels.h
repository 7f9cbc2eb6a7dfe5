// Unpacks CSI-2's payloads into samples.
#pragma once

#include "model/common/image.h"
#include "tb/devices/csi2_receiver.h"

namespace ifp::tb {

inline constexpr int kCsi2Yuv422 = 0x1E, kCsi2Rgb444 = 0x20, kCsi2Rgb555 = 0x21, kCsi2Rgb565 = 0x22,
                     kCsi2Raw8 = 0x2A, kCsi2Raw10 = 0x2B;

// A row for each line. YUV has Cb, Y, Cr and Y for two pixels, as split_samples takes them. RGB has
// red, green and blue for each, at the top of 8 bits. RAW has one sample a pixel.
// Throws Csi2Error for another type, for lines that differ, and for a length that the type forbids.
Image<uint16_t> csi2_samples(const Csi2Frame& frame);

}  // namespace ifp::tb
