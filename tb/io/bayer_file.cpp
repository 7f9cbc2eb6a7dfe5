#include "tb/io/bayer_file.h"

#include <fmt/core.h>

#include <algorithm>

#include "tb/io/bayer_name.h"
#include "tb/io/dng.h"
#include "tb/io/file_kind.h"
#include "tb/io/pgm.h"
#include "tb/io/raw.h"

namespace ifp::tb {
namespace {

void set_depth(BayerFrame& frame, int bits) {
  if (bits == frame.image.bits) return;
  frame.image.bits = bits;
  frame.white = frame.image.max_value();
}

int32_t peak(const BayerImage& image) {
  return *std::max_element(image.pixels.begin(), image.pixels.end());
}

BayerFrame read_headerless(const InputFile& file, const BayerDescription& given) {
  const BayerDescription named = describe_by_name(file.path());
  BayerDescription known = given;
  if (!known.width) known.width = named.width;
  if (!known.height) known.height = named.height;
  if (!known.bits) known.bits = named.bits;
  if (!known.order) known.order = named.order;
  if (!known.mipi_packed) known.mipi_packed = named.mipi_packed;
  return decode_raw(file, known);
}

BayerFrame read_pgm(const InputFile& file, const BayerDescription& given) {
  const BayerDescription named = describe_by_name(file.path());
  BayerFrame frame = decode_pgm(file);
  frame.image.order = named.order.value_or(BayerOrder::kRggb);
  frame.order_assumed = !named.order && !given.order;

  // Many programs write 65535 as the maximum, whatever the depth of the samples.
  const int bits = named.bits.value_or(0);
  if (frame.white == 0xFFFF && is_bayer_depth(bits) && peak(frame.image) >> bits == 0) {
    set_depth(frame, bits);
  }
  return frame;
}

// One that is named .raw, but has a header.
BayerFrame read_misnamed(const InputFile& file, std::string_view kind,
                         const BayerDescription& given) {
  BayerFrame frame;
  if (kind == "PGM") {
    frame = read_pgm(file, given);
  } else if (kind == "TIFF" && is_dng(file)) {
    frame = decode_dng(file);
    kind = "DNG";
  } else {
    file.fail(fmt::format("is a {} file, not bare samples", kind),
              "give it its own extension, or convert it to .pgm or .dng");
  }
  frame.notice = fmt::format("read as the {} file that it is", kind);
  return frame;
}

BayerFrame read_by_type(const InputFile& file, const BayerDescription& given) {
  const std::string type = extension_of(file.path());
  if (type == ".raw") {
    const std::string_view kind = kind_of(file);
    return kind.empty() ? read_headerless(file, given) : read_misnamed(file, kind, given);
  }
  if (type == ".pgm") return read_pgm(file, given);
  if (type == ".dng") return decode_dng(file);
  file.fail("is not named as a Bayer frame", "use a .raw, .pgm or .dng file");
}

void crop_to_size(const InputFile& file, BayerImage& image, int width, int height) {
  if (width == image.width && height == image.height) return;
  file.check_size(width, height);
  if (width > image.width || height > image.height) {
    file.fail(fmt::format("is {}x{}, smaller than {}x{}", image.width, image.height, width, height),
              "leave out --size or make it smaller");
  }
  image = centre_crop(image, width, height);
}

void check_levels(const InputFile& file, const BayerFrame& frame) {
  if (const int32_t highest = peak(frame.image); highest > frame.image.max_value()) {
    file.fail(fmt::format("has samples up to {}, too high for {} bits", highest, frame.image.bits),
              "pass the right --bits");
  }
  if (frame.black && (*frame.black < 0 || *frame.black >= frame.white)) {
    file.fail(fmt::format("a black level of {} is out of range", *frame.black),
              fmt::format("pass --black from 0 to {}", frame.white - 1));
  }
}

}  // namespace

bool is_bayer_file(const std::filesystem::path& path) {
  const std::string type = extension_of(path);
  return type == ".raw" || type == ".pgm" || type == ".dng";
}

BayerFrame read_bayer(const std::filesystem::path& path, const BayerDescription& given) {
  const InputFile file(path);
  BayerFrame frame = read_by_type(file, given);
  BayerImage& image = frame.image;
  const bool has_header = extension_of(path) != ".raw" || !kind_of(file).empty();
  if (has_header && (given.big_endian || given.msb_aligned || given.stride || given.frame)) {
    file.fail("has a header that says how its samples lie",
              "leave out --byte-order, --align, --stride and --frame");
  }
  if (given.bits) {
    check_depth(file, *given.bits);
    set_depth(frame, *given.bits);
  }
  if (given.order) image.order = *given.order;
  if (given.black) frame.black = given.black;
  check_levels(file, frame);
  crop_to_size(file, image, given.width.value_or(image.width), given.height.value_or(image.height));
  return frame;
}

std::optional<BayerOrder> parse_bayer_order(std::string_view text) {
  const std::string name = lower_case(text);
  if (name == "rggb") return BayerOrder::kRggb;
  if (name == "grbg") return BayerOrder::kGrbg;
  if (name == "gbrg") return BayerOrder::kGbrg;
  if (name == "bggr") return BayerOrder::kBggr;
  return std::nullopt;
}

BayerImage centre_crop(const BayerImage& image, int width, int height) {
  BayerImage out(std::min(width, image.width), std::min(height, image.height), image.bits,
                 image.order);
  const int left = (image.width - out.width) / 4 * 2;
  const int top = (image.height - out.height) / 4 * 2;
  for (int y = 0; y < out.height; ++y) std::copy_n(&image(left, top + y), out.width, &out(0, y));
  return out;
}

}  // namespace ifp::tb
