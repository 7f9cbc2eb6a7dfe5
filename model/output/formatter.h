#pragma once

#include "model/common/output_format.h"
#include "model/common/port_frame.h"
#include "regs/settings.h"

namespace ifp::model {

// The words on the pins for a picture in 10-bit YCbCr, or for the Bayer formats a 12-bit mosaic. In
// a raster they are those of all the active lines of `field`, with black around the picture.
PortFrame formatter(const Picture& in, const FormatterSettings& settings = {}, int field = 0);

// What a raster carries while it has no picture.
PortFrame black_frame(const FormatterSettings& settings, int field);

}  // namespace ifp::model
