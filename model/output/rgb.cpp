#include "model/output/rgb.h"

#include "model/common/fixed.h"

namespace ifp::model {

ColorPixel rgb(const ColorPixel& ycbcr, const RgbMatrix& matrix) {
  const int32_t cb = ycbcr[1] - 512, cr = ycbcr[2] - 512;
  const auto channel = [&](int32_t offset) {
    return saturate(round_shift((ycbcr[0] - matrix.black) * matrix.luma + offset, 10), 10);
  };
  return color_pixel(channel(matrix.red_cr * cr),
                     channel(matrix.green_cb * cb + matrix.green_cr * cr),
                     channel(matrix.blue_cb * cb));
}

}  // namespace ifp::model
