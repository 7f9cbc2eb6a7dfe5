#include "tb/harness/port_format.h"

#include "tb/harness/jpeg_receiver.h"

namespace ifp::tb {
namespace {

Packing packing_of(const FormatterSettings& port) {
  if (port.walking_ones) return Packing::kWalkingOnes;
  if (port.compressed) return Packing::kJpeg;
  if (port.pixels == kYcbcrPixels && port.packing == kM420Packing) return Packing::kM420;
  if (!is_bayer(port.pixels)) return Packing::kNone;
  if (port.packing == kEightPlusTwoPacking) return Packing::kEightPlusTwo;
  if (port.serial && port.bus_bits == 10) return Packing::kRaw10;
  return port.serial || port.bus_bits == 8 ? Packing::kRaw8 : Packing::kNone;
}

}  // namespace

VideoFormat port_format(const Settings& settings) {
  const FormatterSettings& port = settings.formatter;
  VideoFormat format = {
      .pixels = is_bayer(port.pixels) ? Pixels::kBayer : static_cast<Pixels>(port.pixels),
      .bus_bits = port.bus_bits,
      .msb_aligned = port.msb_align != 0,
      .swap_bytes = port.swap_bytes != 0,
      .swap_colors = port.swap_colors != 0,
      .encoding = {.bt709 = settings.csc.bt709 != 0, .full_range = settings.csc.full_range != 0},
      .framing = static_cast<Framing>(port.framing),
      .packing = packing_of(port)};
  if (!port.serial) return format;
  format.bus_bits = 8;
  format.msb_aligned = true;
  format.framing = Framing::kValidPins;
  if (is_rgb(port.pixels)) {
    format.pixels = Pixels::kRgb565;
    format.swap_bytes = !format.swap_bytes;
  }
  return format;
}

VideoFrame received_frame(PortFrame words, const Settings& settings, int field) {
  VideoFrame frame = {std::move(words), port_format(settings), field};
  if (frame.format.packing != Packing::kJpeg) return frame;
  std::vector<model::JpegBytes> lines((frame.width + frame.jpeg_line_bytes - 1) /
                                      frame.jpeg_line_bytes);
  for (int n = 0; n < frame.width; ++n)
    lines[n / frame.jpeg_line_bytes].push_back(frame.pixels[n] >> 8);
  ReceivedJpeg jpeg = receive_jpeg(lines, settings.jpeg);
  frame.jpeg_file = std::move(jpeg.file);
  frame.jpeg_flags = jpeg.status ? jpeg.status->flags : 0;
  return frame;
}

}  // namespace ifp::tb
