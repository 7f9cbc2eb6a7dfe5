#include "tb/devices/video_decoder.h"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>
#include <stdexcept>
#include <utility>

#include "model/common/pixel_map.h"
#include "tb/devices/video_bus.h"
#include "tb/devices/video_raster.h"

namespace ifp::tb {
namespace {

struct RgbLayout {
  std::array<int, 3> shifts;
  std::array<int, 3> bits;
  int unused = 0;
};

RgbLayout layout_of(Pixels pixels) {
  switch (pixels) {
    case Pixels::kRgb565:
      return {{11, 5, 0}, {5, 6, 5}};
    case Pixels::kRgb555:
      return {{10, 5, 0}, {5, 5, 5}, 0x8000};
    case Pixels::kRgb444x:
      return {{12, 8, 4}, {4, 4, 4}, 0x000F};
    default:
      return {{8, 4, 0}, {4, 4, 4}, 0xF000};
  }
}

bool is_grey(Pixels pixels) { return pixels == Pixels::kLuma || pixels == Pixels::kBayer; }

bool bus_carries(int bits, Pixels pixels) {
  switch (pixels) {
    case Pixels::kYcbcr:
      return bits == 8 || bits == 10 || bits == 16 || bits == 20;
    case Pixels::kLuma:
      return bits == 8 || bits == 10;
    case Pixels::kBayer:
      return bits == 10 || bits == 12;
    default:
      return bits == 8 || bits == 16;
  }
}

// In the order of the wire.
Image<uint16_t> wire_samples(const VideoFrame& frame) {
  const int width = pixel_width(frame) * (is_grey(frame.format.pixels) ? 1 : 2);
  const VideoBus bus(frame.format);
  if (bus.uses_gpio() && frame.gpio.size() != frame.pixels.size()) {
    throw std::invalid_argument("a frame from the 20-bit bus needs GPIO beside every word");
  }
  const uint16_t ever_high =
      std::reduce(frame.pixels.begin(), frame.pixels.end(), uint16_t{0}, std::bit_or<>());
  if (bus.unused_pins_high(ever_high)) {
    const auto word = std::ranges::find_if(
        frame.pixels, [&](uint16_t dout) { return bus.unused_pins_high(dout); });
    const ptrdiff_t n = word - frame.pixels.begin();
    throw std::runtime_error(
        fmt::format("video: unused pins are high in word {} of row {}, DOUT = {:04X}",
                    n % frame.width, n / frame.width, *word));
  }
  Image<uint16_t> samples(width, frame.height, bus.bits(), frame.order);
  for_each_row(frame.width, frame.height, [&](int y) {
    uint16_t* sample = &samples(0, y);
    for (int x = 0; x < frame.width; ++x) {
      const uint8_t gpio = bus.uses_gpio() ? frame.gpio[y * frame.width + x] : 0;
      *sample++ = bus.upper(frame(x, y), gpio);
      if (bus.lanes() == 2) *sample++ = bus.lower(frame(x, y), gpio);
    }
  });
  return samples;
}

// Two a pixel: chroma and luma, or the high and low bytes of RGB.
Image<uint16_t> sample_pairs(const VideoFrame& frame) {
  Image<uint16_t> samples = wire_samples(frame);
  if (!frame.format.swap_bytes) return samples;
  for (size_t n = 0; n < samples.pixels.size(); n += 2) {
    std::swap(samples.pixels[n], samples.pixels[n + 1]);
  }
  return samples;
}

ColorImage decode_rgb(const VideoFrame& frame) {
  const Image<uint16_t> bytes = sample_pairs(frame);
  const RgbLayout layout = layout_of(frame.format.pixels);
  return make_image(Image<uint8_t>(bytes.width / 2, bytes.height, 8), 8, [&](int x, int y) {
    const int word = bytes(2 * x, y) << 8 | bytes(2 * x + 1, y);
    if ((word & layout.unused) != 0) {
      throw std::runtime_error(
          fmt::format("video: unused bits are high in pixel {} of row {}, {:04X}", x, y, word));
    }
    ColorPixel rgb{};
    for (int c = 0; c < 3; ++c) {
      const int bits = layout.bits[c];
      const int top = (word >> layout.shifts[c] << (8 - bits)) & 0xFF;
      rgb[c] = top | top >> bits;  // so that all ones is 255
    }
    if (frame.format.swap_colors) std::swap(rgb[0], rgb[2]);
    return rgb;
  });
}

BayerImage decode_grey(const VideoFrame& frame) {
  const Image<uint16_t> codes = wire_samples(frame);
  return make_image(codes, codes.bits, [&](int x, int y) -> int32_t {
    if (frame.format.pixels == Pixels::kBayer) return codes(x, y);
    return level_code(luma_level(codes(x, y), codes.bits, frame.format.encoding), codes.bits);
  });
}

double mean_rgb_level(const VideoFrame& frame) {
  const auto weights = luma_weights(frame.format.encoding);
  const ColorImage picture = decode_rgb(frame);
  double sum = 0;
  for (const ColorPixel& rgb : picture.pixels) {
    sum += std::inner_product(weights.begin(), weights.end(), rgb.begin(), 0.0);
  }
  return sum / picture.pixels.size();
}

double mean_plane_level(const Image<uint16_t>& plane, YcbcrEncoding encoding) {
  const double sum = std::accumulate(plane.pixels.begin(), plane.pixels.end(), int64_t{0});
  return 255 * std::clamp(luma_level(sum / plane.pixels.size(), plane.bits, encoding), 0.0, 1.0);
}

template <typename Word>
void append_row(std::vector<Word>& to, const std::vector<Word>& from, int row, int width) {
  to.insert(to.end(), from.begin() + row * width, from.begin() + (row + 1) * width);
}

}  // namespace

int pixel_width(const VideoFrame& frame) {
  const VideoFormat& format = frame.format;
  if (!bus_carries(format.bus_bits, format.pixels)) {
    throw std::invalid_argument(
        fmt::format("a {}-bit bus cannot carry this pixel format", format.bus_bits));
  }
  if (is_grey(format.pixels) || VideoBus(format).lanes() == 2) return frame.width;
  if (frame.width % 2 != 0) {
    throw std::runtime_error(
        fmt::format("video: a line of {} words ends in mid-pixel", frame.width));
  }
  return frame.width / 2;
}

Picture decode_picture(const VideoFrame& frame) {
  if (is_grey(frame.format.pixels)) return decode_grey(frame);
  if (frame.format.pixels != Pixels::kYcbcr) return decode_rgb(frame);
  return decode_422(decode_planes(frame), frame.format.encoding);
}

Planes422 decode_planes(const VideoFrame& frame) {
  if (frame.format.pixels != Pixels::kYcbcr) {
    throw std::invalid_argument("only YCbCr has 4:2:2 planes");
  }
  Planes422 planes = split_samples(sample_pairs(frame));
  if (frame.format.swap_colors) std::swap(planes.cb, planes.cr);
  return planes;
}

double mean_level(const VideoFrame& frame) {
  if (frame.pixels.empty()) return 0;
  switch (frame.format.pixels) {
    case Pixels::kYcbcr:
      return mean_plane_level(luma_plane(sample_pairs(frame)), frame.format.encoding);
    case Pixels::kLuma:
      return mean_plane_level(wire_samples(frame), frame.format.encoding);
    case Pixels::kBayer:
      return mean_plane_level(wire_samples(frame), {.full_range = true});
    default:
      return mean_rgb_level(frame);
  }
}

std::vector<uint8_t> captured_bytes(const VideoFrame& frame) {
  if (frame.format.packing != Packing::kNone) {
    // The packed formats are a sample a clock, as luma alone is.
    VideoFrame plain = frame;
    plain.format.packing = Packing::kNone;
    plain.format.pixels = Pixels::kLuma;
    return captured_bytes(plain);
  }
  const Image<uint16_t> samples = wire_samples(frame);
  std::vector<uint8_t> bytes;
  for (const uint16_t sample : samples.pixels) {
    bytes.push_back(sample & 0xFF);
    if (samples.bits > 8) bytes.push_back(sample >> 8);
  }
  return bytes;
}

VideoFrame weave(const VideoFrame& first, const VideoFrame& second) {
  const VideoFrame& even = first.field == 0 ? first : second;
  const VideoFrame& odd = first.field == 0 ? second : first;
  const int extra_rows = even.height - odd.height;
  if (even.field != 0 || odd.field != 1 || even.format != odd.format || even.width != odd.width ||
      even.gpio.empty() != odd.gpio.empty() || extra_rows < 0 || extra_rows > 1) {
    throw std::invalid_argument("only the two fields of one format can be woven");
  }
  VideoFrame frame = even;
  frame.height += odd.height;
  frame.pixels.clear();
  frame.gpio.clear();
  for (int y = 0; y < frame.height; ++y) {
    const VideoFrame& field = y % 2 == 0 ? even : odd;
    append_row(frame.pixels, field.pixels, y / 2, frame.width);
    if (!field.gpio.empty()) append_row(frame.gpio, field.gpio, y / 2, frame.width);
  }
  return frame;
}

bool is_woven(const VideoFrame& frame) {
  const std::optional<Raster> raster = raster_of(frame.format.framing);
  return raster && frame.format.interlaced() && frame.height > raster->lines / 2;
}

}  // namespace ifp::tb
