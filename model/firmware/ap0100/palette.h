#pragma once

#include "regs/settings.h"

namespace ifp::firmware {

// From R, G, B and alpha to the hardware's alpha, Cr, Cb and Y; each from the top byte down.
uint32_t palette_entry(uint32_t rgba, const CscSettings& encoding);

}  // namespace ifp::firmware
