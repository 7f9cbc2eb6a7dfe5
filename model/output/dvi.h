#pragma once

#include "model/common/port_frame.h"

namespace ifp::model {

// The 8-bit RGB that a board's DVI output makes of SMPTE 296M on 20 bits.
ColorImage dvi(const PortFrame& frame);

}  // namespace ifp::model
