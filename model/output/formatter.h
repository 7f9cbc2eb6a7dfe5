#pragma once

#include "model/common/image.h"

namespace ifp::model {

// The words on DOUT in YCbCr_422_16: chroma of the even pixels above, Cb first, and luma below.
Image<uint16_t> formatter(const ColorImage& in);

}  // namespace ifp::model
