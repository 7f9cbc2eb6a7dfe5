#include "model/output/dvi.h"

#include "model/output/rgb.h"

namespace ifp::model {

ColorImage dvi(const PortFrame& frame) {
  return make_image(frame, 8, [&](int x, int y) {
    const uint8_t* low_bits = &frame.gpio[y * frame.width];
    // An odd pixel lies between two chroma samples, unless it is the last.
    const auto chroma = [&](int channel) {
      const auto sample = [&](int at) { return frame(at, y) >> 8 << 2 | low_bits[at] >> 2; };
      const int before = x - x % 2, after = x + 1 < frame.width ? x + x % 2 : before;
      return (sample(before + channel) + sample(after + channel)) / 2;
    };
    const int luma = (frame(x, y) & 0xFF) << 2 | (low_bits[x] & 3);
    const ColorPixel deep = rgb(color_pixel(luma, chroma(0), chroma(1)), kFromLimitedBt709);
    return color_pixel(deep[0] >> 2, deep[1] >> 2, deep[2] >> 2);
  });
}

}  // namespace ifp::model
