#include "model/output/formatter.h"

#include "model/common/fixed.h"

namespace ifp::model {

Image<uint16_t> formatter(const ColorImage& in) {
  const auto to_byte = [](int32_t code) { return saturate(round_shift(code, 2), 8); };
  return make_image(Image<uint16_t>(in.width, in.height, 16), 16, [&](int x, int y) -> uint16_t {
    const int32_t chroma = x % 2 == 0 ? in(x, y)[1] : in(x - 1, y)[2];
    return to_byte(chroma) << 8 | to_byte(in(x, y)[0]);
  });
}

}  // namespace ifp::model
