// What a host must be told to receive the chip's video. See docs/output.md.
#pragma once

#include "model/common/port_frame.h"
#include "tb/devices/ycbcr.h"

namespace ifp::tb {

enum class Pixels { kYcbcr, kLuma, kRgb565, kRgb555, kRgb444x, kRgbX444, kBayer };

// The AS0260's. unpacked() gives the same picture with none of these.
enum class Packing { kNone, kM420, kEightPlusTwo, kRaw8, kRaw10, kJpeg, kWalkingOnes };

enum class Framing {
  kValidPins,  // FV and LV alone
  kCodes,      // EAV and SAV around progressive lines of any size and pace
  k720p60,
  k720p50,
  k720p30,
  k720p25,
  k525,
  k625
};

struct VideoFormat {
  Pixels pixels = Pixels::kYcbcr;
  // 8, 10, 12 (Bayer), 16 or 20. YCbCr and RGB take two clocks a pixel on fewer than 16.
  int bus_bits = 16;
  bool msb_aligned = true;
  bool swap_bytes = false;   // luma first, or an RGB word's low byte
  bool swap_colors = false;  // Cr first, or blue in red's place
  YcbcrEncoding encoding;
  Framing framing = Framing::kValidPins;
  Packing packing = Packing::kNone;

  bool interlaced() const { return framing == Framing::k525 || framing == Framing::k625; }
  bool operator==(const VideoFormat&) const = default;
};

// One frame or field as it was received. A raster's includes the black around the picture.
struct VideoFrame : PortFrame {
  VideoFormat format;
  int field = 0;  // the F bit
  // With no padding or status, and with any header or tables that the stream leaves out.
  std::vector<uint8_t> jpeg_file;
  int jpeg_flags = 0;  // from the status segment, if there is one

  bool operator==(const VideoFrame&) const = default;
};

// The port's pins at one active edge of PIXCLK_OUT.
struct PortPins {
  bool fv = false;
  bool lv = false;
  uint16_t dout = 0;
  uint8_t gpio = 0;  // GPIO[5:2], in bits 3:0
};

}  // namespace ifp::tb
