#pragma once

#include <vector>

#include "model/common/output_format.h"
#include "regs/settings.h"

namespace ifp::test {

// Each of the AS0260's formats on each of its ports, but for JPEG.
inline std::vector<FormatterSettings> as0260_formats() {
  std::vector<FormatterSettings> formats;
  const auto add = [&](int pixels, int bus_bits, int packing) {
    for (const bool serial : {false, true}) {
      FormatterSettings& port = formats.emplace_back();
      port.pixels = pixels;
      port.bus_bits = bus_bits;
      port.packing = packing;
      port.serial = serial;
    }
  };
  add(kYcbcrPixels, 8, kM420Packing);
  for (int pixels = kYcbcrPixels; pixels <= kRawBayerPixels; ++pixels) {
    add(pixels, 8, kUsualPacking);
    if (!is_bayer(pixels)) continue;
    add(pixels, 10, kUsualPacking);
    add(pixels, 8, kEightPlusTwoPacking);
  }
  return formats;
}

}  // namespace ifp::test
