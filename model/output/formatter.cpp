#include "model/output/formatter.h"

#include "model/output/packer.h"

namespace ifp::model {
namespace {

// Field 0 has the even rows of the frame.
Image<PortWord> in_raster(const Image<PortWord>& picture, const FormatterSettings& settings,
                          int field) {
  const Raster& raster = raster_of(settings.framing);
  const int rows = (raster.height - field + raster.fields - 1) / raster.fields;
  return make_image(Image<PortWord>(raster.width, rows, 0), 0, [&](int column, int row) {
    const int x = column - settings.left, y = row * raster.fields + field - settings.top;
    const bool inside = x >= 0 && x < picture.width && y >= 0 && y < picture.height;
    return inside ? picture(x, y) : black_word(settings);
  });
}

PortFrame on_pins(const Image<PortWord>& words, const FormatterSettings& settings) {
  const int clocks = clocks_per_pixel(settings.pixels, settings.bus_bits);
  PortFrame frame;
  frame.width = words.width * clocks;
  frame.height = words.height;
  frame.bits = 16;
  for (const auto& [first, second] : words.pixels) {
    if (settings.bus_bits == 20) {
      frame.pixels.push_back(first >> 2 << 8 | second >> 2);
      frame.gpio.push_back(first % 4 << 2 | second % 4);
    } else if (settings.bus_bits == 16) {
      frame.pixels.push_back(first << 8 | second);
    } else {
      const int shift = settings.msb_align ? 16 - settings.bus_bits : 0;
      frame.pixels.push_back(first << shift);
      if (clocks == 2) frame.pixels.push_back(second << shift);
    }
  }
  return frame;
}

}  // namespace

PortFrame formatter(const Picture& in, const FormatterSettings& settings, int field) {
  const Image<PortWord> words = packer(in, settings);
  return on_pins(is_raster(settings.framing) ? in_raster(words, settings, field) : words, settings);
}

PortFrame black_frame(const FormatterSettings& settings, int field) {
  return on_pins(in_raster({}, settings, field), settings);
}

}  // namespace ifp::model
