#include "model/output/byte_formats.h"

#include "model/common/output_format.h"
#include "model/common/pixel_map.h"
#include "model/output/packer.h"

namespace ifp::model {
namespace {

using Words = Image<PortWord>;

template <typename Function>
PortFrame bytes(int count, int lines, Function byte_at) {
  return {map_pixels(Shape{count, lines}, 16,
                     [&](int n, int line) -> uint16_t { return byte_at(n, line) << 8; })};
}

bool is_m420(const FormatterSettings& settings) {
  return settings.pixels == kYcbcrPixels && settings.packing == kM420Packing;
}

bool is_split(const FormatterSettings& settings) {
  return is_bayer(settings.pixels) && settings.packing == kEightPlusTwoPacking;
}

// Two lines of luma, and then one of their mean chroma.
PortFrame m420(const Words& words) {
  return bytes(words.width, words.height / 2 * 3, [&](int x, int line) -> int {
    const int upper = line / 3 * 2;
    if (line % 3 != 2) return words(x, upper + line % 3)[1];
    return (words(x, upper)[0] + words(x, upper + 1)[0] + 1) / 2;
  });
}

// After each four samples comes a byte of their low bits. Zeros fill the last four.
PortFrame raw10(const Words& words) {
  return bytes((words.width + 3) / 4 * 5, words.height, [&](int n, int y) {
    const auto sample = [&](int place) {
      const int x = n / 5 * 4 + place;
      return x < words.width ? words(x, y)[0] : 0;
    };
    if (n % 5 != 4) return sample(n % 5) >> 2;
    return sample(0) % 4 | sample(1) % 4 << 2 | sample(2) % 4 << 4 | sample(3) % 4 << 6;
  });
}

// CSI-2 sends the low byte first, and pads the narrower types to RGB565.
PortFrame serial_rgb(const Words& words, int pixels, bool swapped) {
  return bytes(2 * words.width, words.height, [&](int n, int y) {
    int word = words(n / 2, y)[0] << 8 | words(n / 2, y)[1];
    if (pixels == kRgb555Pixels) word &= 0b11111'111110'11111;
    if (pixels > kRgb555Pixels) word = (word & 0b11110'111100'11110) | 0b00001'000010'00001;
    return (n % 2 == 0) == swapped ? word >> 8 : word & 0xFF;
  });
}

}  // namespace

bool is_byte_format(const FormatterSettings& settings) {
  return settings.serial || is_m420(settings) || is_split(settings) ||
         (is_bayer(settings.pixels) && settings.bus_bits == 8);
}

PortFrame byte_format(const Picture& in, const FormatterSettings& settings) {
  FormatterSettings plain = settings;
  plain.bus_bits = is_bayer(settings.pixels) ? 10 : 8;
  if (settings.serial) plain.framing = kValidPinsFraming;
  if (is_rgb(settings.pixels)) plain.pixels = kRgb565Pixels;
  if (is_rgb(settings.pixels) || is_m420(settings)) plain.swap_bytes = 0;
  const Words words = packer(in, plain);
  const int width = words.width, height = words.height;

  if (is_m420(settings)) return m420(words);
  if (is_rgb(settings.pixels)) return serial_rgb(words, settings.pixels, settings.swap_bytes);
  if (settings.pixels == kYcbcrPixels)
    return bytes(2 * width, height, [&](int n, int y) { return words(n / 2, y)[n % 2]; });
  if (is_split(settings)) {
    return bytes(2 * width, height, [&](int n, int y) {
      return n % 2 == 0 ? words(n / 2, y)[0] >> 2 : words(n / 2, y)[0] % 4;
    });
  }
  if (is_bayer(settings.pixels) && settings.bus_bits == 10) return raw10(words);
  return bytes(width, height, [&](int x, int y) { return words(x, y)[0] >> (plain.bus_bits - 8); });
}

PortFrame jpeg_on_port(const JpegFrame& frame) {
  JpegBytes all;
  for (const JpegBytes& line : frame.lines) all.insert(all.end(), line.begin(), line.end());
  PortFrame words = bytes(all.size(), 1, [&](int n, int) { return all[n]; });
  words.jpeg_line_bytes = frame.lines[0].size();
  return words;
}

void walk_ones(PortFrame& frame, const FormatterSettings& settings) {
  const int bits = settings.bus_bits == 10 && !settings.serial ? 10 : 8;
  const int line = frame.jpeg_line_bytes != 0 ? frame.jpeg_line_bytes : frame.width;
  for (int n = 0; n < std::ssize(frame.pixels); ++n) {
    const int step = n % line / 2 % (bits + 2);
    frame.pixels[n] = (step > bits ? (1 << bits) - 1 : 1 << step >> 1) << (16 - bits);
  }
}

}  // namespace ifp::model
