#include "tb/io/raw.h"

#include <fmt/format.h>

namespace ifp::tb {
namespace {

void check_complete(const InputFile& file, const BayerDescription& description) {
  std::vector<std::string_view> facts, options;
  const auto require = [&](bool known, std::string_view fact, std::string_view option) {
    if (known) return;
    facts.push_back(fact);
    options.push_back(option);
  };
  require(description.width && description.height, "size", "--size WxH");
  require(description.bits.has_value(), "depth", "--bits N");
  require(description.order.has_value(), "Bayer order", "--bayer rggb|grbg|gbrg|bggr");
  if (facts.empty()) return;
  file.fail(fmt::format("has no header, and its name gives no {}", fmt::join(facts, " or ")),
            fmt::format("pass {}", fmt::join(options, " and ")));
}

bool can_pack(int bits) { return bits == 10 || bits == 12 || bits == 14; }

// The fewest pixels whose low bits fill whole bytes.
int mipi_group(int bits) { return bits == 12 ? 2 : 4; }

void check_layout(const InputFile& file, int width, int height, int bits, bool packed) {
  if (packed && !can_pack(bits)) {
    file.fail(fmt::format("MIPI packing of {} bits is not supported", bits),
              "pass --bits 10, 12 or 14, or --packing none");
  }
  if (packed && width % mipi_group(bits) != 0) {
    file.fail(fmt::format("a MIPI RAW{} line holds a multiple of {} pixels, not {}", bits,
                          mipi_group(bits), width),
              "pass the padded width in --size");
  }
  const auto length = [&](bool as_packed) {
    const size_t pixels = static_cast<size_t>(width) * height;
    return as_packed ? pixels * bits / 8 : pixels * (bits > 8 ? 2 : 1);
  };
  const size_t actual = file.bytes().size();
  if (actual == length(packed)) return;

  std::string cure = "check --size, --bits and --packing, and that the file is one whole frame";
  if (can_pack(bits) && actual == length(!packed)) {
    cure = packed ? "pass --packing none" : "pass --packing mipi";
  }
  file.fail(fmt::format("has {} bytes, but {}x{} at {} bits, {}, needs {}", actual, width, height,
                        bits, packed ? "packed" : "unpacked", length(packed)),
            cure);
}

void read_unpacked(const uint8_t* byte, BayerImage& image) {
  for (int32_t& pixel : image.pixels) {
    pixel = *byte++;
    if (image.bits > 8) pixel |= *byte++ << 8;
  }
}

// A group is each pixel's high byte, then all their low bits with the first pixel's lowest.
void read_packed(const uint8_t* byte, BayerImage& image) {
  const int group = mipi_group(image.bits);
  const int low_bits = image.bits - 8;
  for (size_t first = 0; first < image.pixels.size(); first += group) {
    const uint8_t* high = byte;
    byte += group;
    int low = 0;
    for (int shift = 0; shift < group * low_bits; shift += 8) low |= *byte++ << shift;
    for (int n = 0; n < group; ++n, low >>= low_bits) {
      image.pixels[first + n] = high[n] << low_bits | (low & ((1 << low_bits) - 1));
    }
  }
}

}  // namespace

void check_depth(const InputFile& file, int bits) {
  if (is_bayer_depth(bits)) return;
  file.fail(fmt::format("a depth of {} bits is not supported", bits), "pass --bits from 8 to 16");
}

BayerFrame decode_raw(const InputFile& file, const BayerDescription& description) {
  check_complete(file, description);
  const int width = *description.width, height = *description.height, bits = *description.bits;
  const bool packed = description.mipi_packed.value_or(false) && bits != 8;
  check_depth(file, bits);
  file.check_size(width, height);
  check_layout(file, width, height, bits, packed);

  BayerImage image(width, height, bits, *description.order);
  (packed ? read_packed : read_unpacked)(file.bytes().data(), image);
  const int white = image.max_value();
  return {.image = std::move(image), .white = white};
}

}  // namespace ifp::tb
