#include "tb/io/unpacked_frame.h"

#include "tb/devices/csi2_pixels.h"
#include "tb/io/jpeg.h"

namespace ifp::tb {
namespace {

// With samples of `format.bus_bits` at the top of DOUT.
template <typename Function>
VideoFrame frame_of(const VideoFormat& format, int words, int lines, Function sample_at) {
  return {{make_image(
              Image<uint16_t>(words, lines, 16), 16,
              [&](int x, int y) -> uint16_t { return sample_at(x, y) << (16 - format.bus_bits); })},
          format};
}

VideoFrame from_jpeg(const VideoFrame& frame) {
  const ColorImage ycc = decompress_jpeg(frame.jpeg_file);
  return frame_of({.bus_bits = 8, .encoding = {.full_range = true}}, 2 * ycc.width, ycc.height,
                  [&](int n, int y) {
                    return n % 2 == 1 ? ycc(n / 2, y)[0] : ycc(n / 4 * 2, y)[1 + n / 2 % 2];
                  });
}

Image<uint16_t> raw10_samples(const VideoFrame& frame) {
  Csi2Frame packets;
  for (int y = 0; y < frame.height; ++y) {
    Csi2Line& line = packets.lines.emplace_back(Csi2Line{kCsi2Raw10});
    for (int n = 0; n < frame.width; ++n) line.bytes.push_back(frame(n, y) >> 8);
  }
  return csi2_samples(packets);
}

}  // namespace

VideoFrame unpacked(const VideoFrame& frame) {
  constexpr VideoFormat kBayer = {.pixels = Pixels::kBayer, .bus_bits = 10};
  const auto byte = [&](int n, int line) { return frame(n, line) >> 8; };
  switch (frame.format.packing) {
    case Packing::kNone:
      return frame;
    case Packing::kJpeg:
      return from_jpeg(frame);
    case Packing::kM420:
      return frame_of({.bus_bits = 8,
                       .swap_colors = frame.format.swap_colors,
                       .encoding = frame.format.encoding},
                      2 * frame.width, frame.height / 3 * 2, [&](int n, int y) {
                        return byte(n / 2, y / 2 * 3 + (n % 2 == 1 ? y % 2 : 2));
                      });
    case Packing::kEightPlusTwo:
      return frame_of(kBayer, frame.width / 2, frame.height,
                      [&](int x, int y) { return byte(2 * x, y) << 2 | byte(2 * x + 1, y); });
    case Packing::kRaw10: {
      const Image<uint16_t> samples = raw10_samples(frame);
      return frame_of(kBayer, samples.width, samples.height, samples);
    }
    default:
      return frame_of(kBayer, frame.width, frame.height,
                      [&](int x, int y) { return frame(x, y) >> 6; });
  }
}

}  // namespace ifp::tb
