#include "model/output/packer.h"

#include <gtest/gtest.h>

#include "model/common/output_format.h"
#include "model/pipeline/csc.h"
#include "tests/support/random.h"
#include "tests/support/seed.h"

namespace ifp::test {
namespace {

TEST(PackerModel, RgbComesBackFromYcbcrWithinTwoCodesOfTen) {
  Random random(test_seed());
  for (int round = 0; round < 20; ++round) {
    const ColorImage rgb = random.color(10);
    const auto words = model::packer(model::csc(rgb, {.full_range = 1}), {.pixels = kRgb565Pixels});
    for (size_t n = 0; n < rgb.pixels.size(); ++n) {
      const int word = words.pixels[n][0] << 8 | words.pixels[n][1];
      EXPECT_NEAR((word >> 11) * 32 + 15.5, rgb.pixels[n][0], 15.5 + 2);
      EXPECT_NEAR((word >> 5 & 63) * 16 + 7.5, rgb.pixels[n][1], 7.5 + 2);
      EXPECT_NEAR((word & 31) * 32 + 15.5, rgb.pixels[n][2], 15.5 + 2);
    }
  }
}

TEST(PackerModel, OnlyTimingCodesKeepDataFromTheEnds) {
  ColorImage extremes(1, 1, 10);
  extremes(0, 0) = color_pixel(1023, 0, 0);
  const auto word = [&](uint16_t bus_bits, uint16_t framing) {
    return model::packer(extremes, {.bus_bits = bus_bits, .framing = framing})(0, 0);
  };
  EXPECT_EQ(word(20, k720p60Framing), (model::PortWord{4, 1019}));
  EXPECT_EQ(word(8, kCodesFraming), (model::PortWord{1, 254}));
  EXPECT_EQ(word(10, kValidPinsFraming), (model::PortWord{0, 1023}));
  EXPECT_EQ(word(16, kValidPinsFraming), (model::PortWord{0, 255}));
}

}  // namespace
}  // namespace ifp::test
