#include "model/output/formatter.h"

#include "model/common/pixel_map.h"
#include "model/output/byte_formats.h"
#include "model/output/packer.h"

namespace ifp::model {
namespace {

// Field 0 has the even rows of the frame.
Image<PortWord> in_raster(const Image<PortWord>& picture, const FormatterSettings& settings,
                          int field) {
  const Raster& raster = raster_of(settings.framing);
  const int rows = (raster.height - field + raster.fields - 1) / raster.fields;
  return map_pixels(Shape{raster.width, rows}, 0, [&](int column, int row) {
    const int x = column - settings.left, y = row * raster.fields + field - settings.top;
    const bool inside = x >= 0 && x < picture.width && y >= 0 && y < picture.height;
    return inside ? picture(x, y) : black_word(settings);
  });
}

PortFrame on_pins(const Image<PortWord>& words, const FormatterSettings& settings) {
  const int clocks = clocks_per_pixel(settings.pixels, settings.bus_bits);
  PortFrame frame;
  Image<uint16_t>& dout = frame;
  const Shape shape = {words.width * clocks, words.height};
  if (settings.bus_bits < 16) {
    const int shift = settings.msb_align ? 16 - settings.bus_bits : 0;
    dout = map_pixels(shape, 16, [&](int clock, int y) -> uint16_t {
      return (clocks == 2 ? words(clock / 2, y)[clock % 2] : words(clock, y)[0]) << shift;
    });
    return frame;
  }
  const int low_bits = settings.bus_bits == 20 ? 2 : 0;
  dout = map_pixels(shape, 16, [&](int x, int y) -> uint16_t {
    return words(x, y)[0] >> low_bits << 8 | words(x, y)[1] >> low_bits;
  });
  if (low_bits != 0) {
    frame.gpio = map_pixels(shape, 4, [&](int x, int y) -> uint8_t {
                   return words(x, y)[0] % 4 << 2 | words(x, y)[1] % 4;
                 }).pixels;
  }
  return frame;
}

}  // namespace

PortFrame formatter(const Picture& in, const FormatterSettings& settings, int field) {
  PortFrame frame;
  if (is_byte_format(settings)) {
    frame = byte_format(in, settings);
  } else {
    const Image<PortWord> words = packer(in, settings);
    frame =
        on_pins(is_raster(settings.framing) ? in_raster(words, settings, field) : words, settings);
  }
  if (settings.walking_ones) walk_ones(frame, settings);
  return frame;
}

PortFrame black_frame(const FormatterSettings& settings, int field) {
  return on_pins(in_raster({}, settings, field), settings);
}

}  // namespace ifp::model
