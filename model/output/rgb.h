#pragma once

#include "model/common/image.h"

namespace ifp::model {

// From 10-bit YCbCr to full-range RGB. The coefficients have 10 fraction bits.
struct RgbMatrix {
  int32_t black, luma, red_cr, green_cb, green_cr, blue_cb;
};

inline constexpr RgbMatrix kFromFullBt601 = {0, 1024, 1436, -352, -731, 1815};
inline constexpr RgbMatrix kFromLimitedBt709 = {64, 1196, 1841, -219, -547, 2170};

ColorPixel rgb(const ColorPixel& ycbcr, const RgbMatrix& matrix);

}  // namespace ifp::model
