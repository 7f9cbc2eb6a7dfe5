// A frame with no header gives the same samples however a program has stored it, or is refused.

#include <gmock/gmock.h>

#include <cmath>
#include <fstream>

#include "tb/io/bayer_file.h"
#include "tests/support/files.h"
#include "tests/support/random.h"
#include "tests/support/seed.h"

namespace ifp::test {
namespace {

using testing::AllOf, testing::HasSubstr;

enum Storage { kBytes, kLittleLow, kBigLow, kLittleHigh, kBigHigh, kScaled, kMipi };

class RawLayouts : public testing::Test {
 protected:
  // Soft shapes under a colour filter, with noise.
  BayerImage picture(int bits, int width = 100, int height = 60) {
    return make_image(BayerImage(width, height, bits), bits, [&](int x, int y) -> int32_t {
      const double light = 0.45 + 0.2 * std::sin(x / 9.0) + 0.2 * std::cos(y / 7.0 + x / 23.0);
      return ((1 << bits) - 1) * (light * ((x + y) % 2 == 1 ? 1 : 0.6) + 0.002 * random.normal());
    });
  }

  static std::string stored(const BayerImage& image, Storage storage, size_t alignment = 1) {
    std::string file;
    const int bits = image.bits, group = bits == 12 ? 2 : 4;
    for (int y = 0; y < image.height; ++y) {
      std::string row;
      for (int x = 0, low = 0; x < image.width; ++x) {
        int word = image(x, y);
        if (storage == kBytes || storage == kMipi) {
          row += static_cast<char>(word >> (bits - 8));
          low |= word % (1 << (bits - 8)) << x % group * (bits - 8);
          for (int n = 0; x % group == group - 1 && n < group * (bits - 8) / 8; ++n, low >>= 8)
            row += static_cast<char>(low);
          continue;
        }
        if (storage == kLittleHigh || storage == kBigHigh) word <<= 16 - bits;
        if (storage == kScaled) word = std::lround(word * 65535.0 / image.max_value());
        const bool big = storage == kBigLow || storage == kBigHigh;
        row +=
            {static_cast<char>(big ? word >> 8 : word), static_cast<char>(big ? word : word >> 8)};
      }
      row.resize((row.size() + alignment - 1) / alignment * alignment, '\xA5');
      file += row;
    }
    return file;
  }

  tb::BayerFrame read(const std::string& bytes, tb::BayerDescription given) {
    std::ofstream(folder / "frame.raw", std::ios::binary) << bytes;
    given.order = BayerOrder::kRggb;
    return tb::read_bayer(folder / "frame.raw", given);
  }

  std::string error(const std::string& bytes, const tb::BayerDescription& given) {
    try {
      return "read as: " + read(bytes, given).notice;
    } catch (const tb::InputError& refusal) {
      return refusal.what();
    }
  }

  Random random{test_seed()};
  ScratchFolder folder;
};

TEST_F(RawLayouts, EachGivesThePlainFilesSamplesAndSaysHowItWasRead) {
  for (const int bits : {8, 9, 10, 12, 14, 16}) {
    const BayerImage first = picture(bits), second = picture(bits);
    for (const Storage storage :
         {kBytes, kLittleLow, kBigLow, kLittleHigh, kBigHigh, kScaled, kMipi}) {
      if (storage == kBytes ? bits != 8 : storage == kMipi && (bits < 10 || bits == 16)) continue;
      for (const auto& [alignment, frames] :
           {std::pair{1, 1}, {32, 1}, {256, 1}, {1, 3}, {32, 2}}) {
        SCOPED_TRACE(testing::Message() << bits << " bits, storage " << storage << ", rows to "
                                        << alignment << ", " << frames << " frames");
        std::string file = stored(first, storage, alignment);
        for (int n = 1; n < frames; ++n) file += stored(second, storage, alignment);
        const tb::BayerFrame frame = read(file, {100, 60, bits});
        ASSERT_TRUE(frame.image.pixels == first.pixels) << frame.notice;
        const bool is_plain = bits == 8
                                  ? storage == kBytes
                                  : storage == kLittleLow ||
                                        (bits == 16 && storage != kBigLow && storage != kBigHigh);
        EXPECT_EQ(frame.notice.empty(), is_plain && alignment == 1 && frames == 1) << frame.notice;
        if (frames == 1) continue;
        ASSERT_TRUE(read(file, {.width = 100,
                                .height = 60,
                                .bits = bits,
                                .stride = static_cast<int>(file.size() / frames / 60),
                                .frame = 2})
                        .image.pixels == second.pixels);
      }
    }
  }
}

TEST_F(RawLayouts, AWrongSizeGetsThoseThatWouldFit) {
  const std::string file = stored(picture(12, 320, 240), kLittleLow);
  EXPECT_THAT(error(file, {320, 200, 12}),
              AllOf(HasSubstr("has 153600 bytes"), HasSubstr("fits 320x240 in words")));
  EXPECT_THAT(error(file, {160, 120, 12}), HasSubstr("fits 320x240 in words")) << "not four frames";
  EXPECT_THAT(error(file, {.bits = 12}), AllOf(HasSubstr("fits 320x240"), HasSubstr("--size")));
  EXPECT_THAT(error(file, {320, 240, 10}), HasSubstr("over 10 bits"));
  EXPECT_THAT(error(stored(picture(16, 256, 64), kLittleLow), {256, 64, 12}),
              HasSubstr("over 12 bits"))
      << "not padded MIPI";
  EXPECT_THAT(error(file, {.width = 320, .height = 240, .bits = 12, .frame = 2}),
              HasSubstr("no frame 2"));
  EXPECT_THAT(error(file, {.width = 320, .height = 240, .bits = 12, .stride = 320}),
              HasSubstr("in bytes"));
}

TEST_F(RawLayouts, WhereTwoReadingsFitItSaysSoAndAnOptionChooses) {
  BayerImage dark = picture(8);
  dark.bits = 12;
  const tb::BayerFrame plain = read(stored(dark, kLittleLow), {100, 60, 12});
  EXPECT_TRUE(plain.image.pixels == dark.pixels);
  EXPECT_THAT(plain.notice, HasSubstr("--byte-order big --align msb would fit too"));

  const std::string swapped = stored(dark, kBigLow);
  EXPECT_THAT(error(swapped, {100, 60, 12}),
              AllOf(HasSubstr("could hold"), HasSubstr("--byte-order big --align lsb")));
  EXPECT_TRUE(
      read(swapped, {.width = 100, .height = 60, .bits = 12, .big_endian = true}).image.pixels ==
      dark.pixels);
}

TEST_F(RawLayouts, AWrongSizeOfTheRightLengthGetsANotice) {
  const std::string file = stored(picture(12, 320, 240), kLittleLow);
  for (const tb::BayerDescription& wrong :
       {tb::BayerDescription{240, 320, 12}, {480, 160, 12}, {640, 240, 8}})
    EXPECT_THAT(read(file, wrong).notice, HasSubstr("more like 320x240"));
}

TEST_F(RawLayouts, ADarkFrameWithRowsOfOtherPixelsIsNotTakenForMipi) {
  const BayerImage wide = make_image(BayerImage(108, 60, 10), 10, [&](int, int) -> int32_t {
    return std::lround(42 + 1.5 * random.normal());
  });
  const std::string file = stored(wide, kLittleLow);
  EXPECT_EQ(read(file, {.width = 100, .height = 60, .bits = 10, .stride = 216}).image(99, 59),
            wide(99, 59));
  EXPECT_THAT(error(file, {100, 60, 10}), HasSubstr("--stride"));
}

TEST_F(RawLayouts, OneSampleBeyondTheDepthIsFound) {
  std::string file = stored(picture(12, 100, 400), kLittleLow);
  file[2 * (100 * 7 + 3) + 1] = '\x40';
  EXPECT_THAT(error(file, {100, 400, 12}), HasSubstr("row 7 has samples of over 12 bits"));
}

}  // namespace
}  // namespace ifp::test
