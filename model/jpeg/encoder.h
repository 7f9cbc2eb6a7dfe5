// Baseline JPEG, as rtl/jpeg/ifp_jpeg.sv makes it.
#pragma once

#include "model/common/image.h"
#include "model/jpeg/header.h"

namespace ifp::model {

// The header, if any, the coded data and EOI, for a 10-bit full-range YCbCr picture. Throws
// std::invalid_argument unless the picture has the size set, and jpeg_size_fits.
JpegBytes encode_jpeg(const ColorImage& ycc, const JpegSettings& settings);

}  // namespace ifp::model
