// The AS0260's formats, against bytes worked out from the data sheet's tables.

#include <gmock/gmock.h>

#include "model/output/formatter.h"
#include "tests/support/byte_formats.h"

namespace ifp::test {
namespace {

using testing::ElementsAre;

std::vector<int> words_of(const Picture& picture, FormatterSettings port, int bits = 8) {
  std::visit([&](const auto& image) { port.width = image.width, port.height = image.height; },
             picture);
  std::vector<int> words;
  for (const uint16_t word : model::formatter(picture, port, 0).pixels)
    words.push_back(word >> (16 - bits));
  return words;
}

TEST(ByteFormatsModel, M420HasTwoLinesOfLumaAndOneOfTheirChroma) {
  const ColorImage picture = make_image(ColorImage(2, 2, 10), 10, [](int x, int y) {
    return color_pixel(4 * (20 + x + 2 * y), 4 * (100 + 10 * y), 4 * (200 + 20 * y));
  });
  EXPECT_THAT(words_of(picture, {.bus_bits = 8, .packing = kM420Packing}),
              ElementsAre(20, 21, 22, 23, 105, 210));
}

TEST(ByteFormatsModel, BayerLeavesInEachPacking) {
  BayerImage row(4, 1, 12);
  row.pixels = {4 * 0x3FC, 4 * 0x005, 4 * 0x202, 4 * 0x107};
  FormatterSettings port = {.pixels = kRawBayerPixels, .bus_bits = 10};
  EXPECT_THAT(words_of(row, port, 10), ElementsAre(0x3FC, 0x005, 0x202, 0x107));
  port.serial = 1;
  EXPECT_THAT(words_of(row, port), ElementsAre(0xFF, 0x01, 0x80, 0x41, 0b11'10'01'00));
  port.bus_bits = 8;
  EXPECT_THAT(words_of(row, port), ElementsAre(0xFF, 0x01, 0x80, 0x41));
  port.packing = kEightPlusTwoPacking;
  EXPECT_THAT(words_of(row, port), ElementsAre(0xFF, 0, 0x01, 1, 0x80, 2, 0x41, 3));
}

TEST(ByteFormatsModel, WalkingOnesHoldEachValueForTwoClocks) {
  const std::vector<int> eight = {0, 1, 2, 4, 8, 16, 32, 64, 128, 255, 0, 1};
  const std::vector<int> ten = {0, 1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1023};
  for (const uint16_t bits : {8, 10}) {
    const std::vector<int> words =
        words_of(BayerImage(24, 2, 12),
                 {.pixels = kRawBayerPixels, .bus_bits = bits, .walking_ones = 1}, bits);
    for (int n = 0; n < 48; ++n) EXPECT_EQ(words.at(n), (bits == 8 ? eight : ten)[n % 24 / 2]);
  }
}

}  // namespace
}  // namespace ifp::test
