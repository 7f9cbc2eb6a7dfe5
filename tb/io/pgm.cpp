#include "tb/io/pgm.h"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <charconv>

namespace ifp::tb {
namespace {

constexpr std::string_view kSpace = " \t\r\n\v\f";

int64_t next_number(const InputFile& file, std::string_view& rest) {
  const auto skip_to = [&](size_t position) {
    rest.remove_prefix(std::min(position, rest.size()));
  };
  skip_to(rest.find_first_not_of(kSpace));
  while (rest.starts_with('#')) {
    skip_to(rest.find_first_of("\r\n"));
    skip_to(rest.find_first_not_of(kSpace));
  }
  int64_t number = 0;
  const auto [end, error] = std::from_chars(rest.data(), rest.data() + rest.size(), number);
  skip_to(end - rest.data());
  if (error != std::errc() || rest.empty()) {
    file.fail_damaged("PGM", "the header lacks a width, height or maximum");
  }
  return number;
}

}  // namespace

BayerFrame decode_pgm(const InputFile& file) {
  std::string_view rest = file.text();
  if (!rest.starts_with("P5")) file.fail("is not a binary PGM (P5) file", "convert it to one");
  rest.remove_prefix(2);
  const int64_t width = next_number(file, rest);
  const int64_t height = next_number(file, rest);
  const int64_t white = next_number(file, rest);
  file.check_size(width, height);
  if (white < 1 || white > 0xFFFF) file.fail_damaged("PGM", "the maximum is not from 1 to 65535");

  const int bits = std::max<int>(8, std::bit_width(static_cast<unsigned>(white)));
  const size_t length = width * height * (bits > 8 ? 2 : 1);
  // One character ends the header, but some Windows programs write two.
  rest.remove_prefix(rest.starts_with("\r\n") && rest.size() == length + 2 ? 2 : 1);
  if (rest.size() != length) {
    file.fail_damaged(
        "PGM", fmt::format("it has {} bytes of samples, but {}x{} at {} bits needs {}", rest.size(),
                           width, height, bits, length));
  }

  BayerFrame frame{.image = BayerImage(width, height, bits), .white = static_cast<int>(white)};
  const uint8_t* byte = file.bytes().last(length).data();
  for (int32_t& pixel : frame.image.pixels) {
    pixel = *byte++;
    if (bits > 8) pixel = pixel << 8 | *byte++;
  }
  return frame;
}

void write_pgm(OutputFile& file, const StoredSamples& samples) {
  file.write(
      fmt::format("P5\n{} {}\n{}\n", samples.width, samples.height, (1 << samples.bits) - 1));
  file.write(samples.bytes);
}

}  // namespace ifp::tb
