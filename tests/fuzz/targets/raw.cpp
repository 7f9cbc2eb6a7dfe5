// The input is six bytes for the user's options, a line with a file's name, and then the file: a
// PGM if the name says so, and otherwise a frame with no header.

#include <algorithm>
#include <bit>

#include "tb/io/raw.h"
#include "tests/fuzz/support/byte_reader.h"
#include "tests/fuzz/support/reader_checks.h"

namespace ifp::fuzz {
namespace {

using namespace std::string_literals;

constexpr size_t kLongestName = 200;

std::vector<std::string> seeds() {
  const std::string no_options(6, '\0');
  return {
      no_options + "a_2x2_12bit_rggb\n\x34\x02\xFF\x0F\1\0\2\0"s,
      no_options + "b_4x1_mipi_raw10_GRBG\n\1\2\3\xFF\xE4",
      no_options + "c_4x1_mipi14_bggr\n\1\2\3\4\5\6\7",
      "\2\1\x0C\2\x10\1unnamed\n\x12\x34\x56",
      no_options + "d_10bit_gbrg.pgm\nP5 # a comment\n2 1\n65535\r\n\3\xFF\0\1"s,
      "\2\2\0\0\0\0cropped.pgm\nP5\n6 2\n255\nabcdefghijkl"s,
  };
}

// A byte of 0 leaves its option out.
tb::BayerDescription read_options(ByteReader& reader) {
  tb::BayerDescription given;
  if (const int8_t width = reader.byte()) given.width = width;
  if (const int8_t height = reader.byte()) given.height = height;
  if (const int8_t bits = reader.byte()) given.bits = bits;
  if (const uint8_t order = reader.byte()) given.order = static_cast<BayerOrder>(order % 4);
  if (const int8_t black = reader.byte()) given.black = black * 16;
  if (const uint8_t packing = reader.byte()) given.mipi_packed = packing % 2 == 1;
  return given;
}

std::string read_name(ByteReader& reader) {
  std::string name(reader.line().substr(0, kLongestName));
  std::erase_if(name, [](char letter) { return letter == '/' || letter == '\0'; });
  return name.ends_with(".pgm") ? name : name + ".raw";
}

void check_frame(const tb::BayerFrame& frame, const tb::BayerDescription& given) {
  const BayerImage& image = frame.image;
  require(image.width > 0 && image.height > 0 && tb::is_bayer_depth(image.bits),
          "the frame is empty, or of no known depth");
  require(image.width == given.width.value_or(image.width) &&
              image.height == given.height.value_or(image.height) &&
              image.bits == given.bits.value_or(image.bits) &&
              image.order == given.order.value_or(image.order) && frame.black == given.black,
          "an option was ignored");
  const int black = frame.black.value_or(0);
  require(black >= 0 && black < frame.white && frame.white <= image.max_value(),
          "the levels are out of order");
  const auto [lowest, highest] = std::ranges::minmax(image.pixels);
  require(lowest >= 0 && highest <= image.max_value(), "a sample is beyond the depth");
}

// Whatever the packing, each bit of a file with no header belongs to one sample.
void check_no_bit_is_lost(const BayerImage& image, std::string_view file) {
  int64_t ones = 0;
  for (const uint8_t byte : file) ones += std::popcount(byte);
  for (const uint32_t pixel : image.pixels) ones -= std::popcount(pixel);
  require(ones == 0, "the samples do not have the file's bits");
}

Outcome run(std::string_view input) {
  ByteReader reader(input);
  const tb::BayerDescription given = read_options(reader);
  const std::string name = read_name(reader);
  return read_as_file(name, reader.rest(), [&](const std::filesystem::path& path) {
    const tb::BayerFrame frame = tb::read_bayer(path, given);
    check_frame(frame, given);
    // Padding, other frames and copied bits are left out, with a notice.
    if (name.ends_with(".raw") && frame.notice.empty() && frame.image.width % 4 == 0)
      check_no_bit_is_lost(frame.image, reader.rest());
  });
}

}  // namespace

const Target kRaw = {"raw", seeds, run, 10'000};

}  // namespace ifp::fuzz
