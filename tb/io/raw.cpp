#include "tb/io/raw.h"

#include <fmt/format.h>

#include "tb/io/raw_guess.h"

namespace ifp::tb {
namespace {

std::string fitting_sizes(const InputFile& file, const BayerDescription& known) {
  const std::vector<std::string> sizes = sizes_that_fit(file.bytes().size(), known);
  return sizes.empty() ? "" : fmt::format(" (its length fits {})", fmt::join(sizes, ", "));
}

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
  file.fail(fmt::format("has no header, and its name gives no {}{}", fmt::join(facts, " or "),
                        description.width ? "" : fitting_sizes(file, description)),
            fmt::format("pass {}", fmt::join(options, " and ")));
}

[[noreturn]] void refuse(const InputFile& file, const BayerDescription& known) {
  const RawLayout plain = plain_layout(known);
  const size_t bytes = file.bytes().size(), needed = plain.stride * plain.height;
  if (plain.stride < plain.row_bytes()) {
    file.fail(fmt::format("a row takes {} bytes, more than the stride of {}", plain.row_bytes(),
                          plain.stride),
              "give --stride in bytes");
  }
  const size_t frame = known.frame.value_or(1);
  if (known.frame && bytes % needed == 0 && frame > bytes / needed)
    file.fail(fmt::format("has {} frame(s), so no frame {}", bytes / needed, frame),
              "lower --frame");
  if (bytes == needed || (known.frame && bytes % needed == 0)) {
    file.fail(
        fmt::format("has samples of over {} bits, at either end of a word and in either byte order",
                    plain.bits),
        "pass the right --bits, or --align msb to drop the lowest");
  }
  file.fail(fmt::format("has {} bytes, but {}x{} at {} bits, as {}, needs {}{}", bytes, plain.width,
                        plain.height, plain.bits, plain.description(), needed,
                        fitting_sizes(file, known)),
            "check --size, --bits and --packing, or give --stride for padded rows and --frame for "
            "one of several");
}

}  // namespace

void check_depth(const InputFile& file, int bits) {
  if (is_bayer_depth(bits)) return;
  file.fail(fmt::format("a depth of {} bits is not supported", bits), "pass --bits from 8 to 16");
}

BayerFrame decode_raw(const InputFile& file, const BayerDescription& description) {
  check_complete(file, description);
  check_depth(file, *description.bits);
  file.check_size(*description.width, *description.height);
  const RawLayout plain = plain_layout(description);
  if (plain.packing == RawLayout::kMipi && !can_pack(plain.bits)) {
    file.fail(fmt::format("MIPI packing of {} bits is not supported", plain.bits),
              "pass --bits 10, 12 or 14, or --packing none");
  }

  const std::vector<RawLayout> layouts = likely_layouts(file.bytes(), description);
  if (layouts.empty()) refuse(file, description);
  const RawLayout& layout = layouts[0];
  const bool is_plain = layout == plain;
  if (layouts.size() > 1 && !is_plain) {
    file.fail(fmt::format("could hold {}, or {}", layout.description(), layouts[1].description()),
              fmt::format("pass {}, or {}", layout.options(), layouts[1].options()));
  }

  BayerFrame frame = {BayerImage(layout.width, layout.height, layout.bits, *description.order)};
  frame.white = frame.image.max_value();
  for (int y = 0; y < layout.height; ++y) {
    const bool fits = layout.read_row(file.bytes(), y, std::span(&frame.image(0, y), layout.width));
    if (!fits && !(layout.msb_aligned && description.msb_aligned)) {
      file.fail(fmt::format("row {} has samples of over {} bits, as {}", y, layout.bits,
                            layout.description()),
                "pass the right --bits, --byte-order and --align");
    }
  }
  if (const std::optional<RawLayout> shape = smoother_shape(file.bytes(), layout)) {
    frame.notice = fmt::format(
        "read as {}x{} {}, but it looks more like {}x{} {}; check --size and --bits", layout.width,
        layout.height, layout.description(), shape->width, shape->height, shape->description());
  } else if (layouts.size() > 1) {
    frame.notice =
        fmt::format("read as {}, but {} would fit too", layout.description(), layouts[1].options());
  } else if (!is_plain) {
    frame.notice = "read as " + layout.description();
  }
  return frame;
}

}  // namespace ifp::tb
