// How a host must set up its receiver for the settings that the chip has loaded.
#pragma once

#include "model/common/output_format.h"
#include "regs/settings.h"
#include "tb/devices/video_format.h"

namespace ifp::tb {

inline VideoFormat port_format(const Settings& settings) {
  const FormatterSettings& port = settings.formatter;
  return {
      .pixels = is_bayer(port.pixels) ? Pixels::kBayer : static_cast<Pixels>(port.pixels),
      .bus_bits = port.bus_bits,
      .msb_aligned = port.msb_align != 0,
      .swap_bytes = port.swap_bytes != 0,
      .swap_colors = port.swap_colors != 0,
      .encoding = {.bt709 = settings.csc.bt709 != 0, .full_range = settings.csc.full_range != 0},
      .framing = static_cast<Framing>(port.framing)};
}

}  // namespace ifp::tb
