#include "tb/io/y4m_frame.h"

#include <numeric>

#include "tb/devices/video_decoder.h"

namespace ifp::tb {
namespace {

std::vector<Image<uint16_t>> planes_of(const BayerImage& grey) {
  return {make_image(grey, grey.bits, [&](int x, int y) -> uint16_t { return grey(x, y); })};
}

std::vector<Image<uint16_t>> planes_of(const ColorImage& rgb) {
  const auto weights = luma_weights({.bt709 = false});
  const auto luma = [&](int x, int y) {
    return std::inner_product(weights.begin(), weights.end(), rgb(x, y).begin(), 0.0);
  };
  const auto plane = [&](auto code_at) {
    return make_image(rgb, 8,
                      [&](int x, int y) -> uint16_t { return level_code(code_at(x, y) / 255, 8); });
  };
  const auto chroma = [&](int channel) {
    return plane([&](int x, int y) {
      return kNeutralChroma + (rgb(x, y)[channel] - luma(x, y)) / (2 * (1 - weights[channel]));
    });
  };
  return {plane(luma), chroma(2), chroma(0)};
}

}  // namespace

Y4mFrame y4m_frame(const VideoFrame& frame) {
  Y4mFrame out = {.full_range = true, .interlaced = is_woven(frame)};
  if (frame.format.pixels == Pixels::kYcbcr) {
    const auto [y, cb, cr] = decode_planes(frame);
    out.planes = {y, cb, cr};
    out.subsampled = true;
    out.full_range = frame.format.encoding.full_range;
  } else {
    out.planes =
        std::visit([](const auto& image) { return planes_of(image); }, decode_picture(frame));
  }
  return out;
}

}  // namespace ifp::tb
