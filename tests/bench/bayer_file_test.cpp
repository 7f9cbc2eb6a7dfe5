#include "tb/io/bayer_file.h"

#include "tests/bench/file_checks.h"

namespace ifp::test {
namespace {

namespace fs = std::filesystem;
using tb::BayerDescription;
using tb::BayerFrame;
using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

// A 40x32 DNG whose samples count up from 1000, with a GBRG active area of 36x28 at (4, 2).
std::string small_dng() {
  constexpr int kWidth = 40, kHeight = 32, kAreaOffset = 8, kTagOffset = 24, kSampleOffset = 512;
  constexpr int kSampleBytes = 2 * kWidth * kHeight;
  enum Type { kByte = 1, kShort = 3, kLong = 4 };
  const std::array<int, 4> tags[] = {{256, kLong, 1, kWidth},
                                     {257, kLong, 1, kHeight},
                                     {258, kShort, 1, 16},             // BitsPerSample
                                     {259, kShort, 1, 1},              // no compression
                                     {262, kShort, 1, 32803},          // a colour filter array
                                     {273, kLong, 1, kSampleOffset},   // StripOffsets
                                     {277, kShort, 1, 1},              // SamplesPerPixel
                                     {279, kLong, 1, kSampleBytes},    // StripByteCounts
                                     {33421, kShort, 2, 0x00020002},   // CFARepeatPatternDim
                                     {33422, kByte, 4, 0x01000201},    // CFAPattern
                                     {50706, kByte, 4, 0x00000101},    // DNGVersion
                                     {50714, kShort, 1, 256},          // BlackLevel
                                     {50717, kShort, 1, 4000},         // WhiteLevel
                                     {50829, kLong, 4, kAreaOffset}};  // ActiveArea

  std::string file = "II";
  const auto put = [&](int value, int bytes) {
    for (int n = 0; n < bytes; ++n) file += static_cast<char>(value >> 8 * n);
  };
  put(42, 2);
  put(kTagOffset, 4);
  for (const int edge : {2, 4, 30, 40}) put(edge, 4);
  put(std::size(tags), 2);
  for (const auto& tag : tags) {
    for (int n = 0; n < 4; ++n) put(tag[n], n < 2 ? 2 : 4);
  }
  file.resize(kSampleOffset);
  for (int n = 0; n < kWidth * kHeight; ++n) put(1000 + n, 2);
  return file;
}

class BayerFile : public testing::Test {
 protected:
  BayerFrame read(const char* name, std::string_view bytes, const BayerDescription& given = {}) {
    return tb::read_bayer(save(folder_ / name, bytes), given);
  }
  std::string error(const char* name, std::string_view bytes, const BayerDescription& given = {}) {
    return error_of(save(folder_ / name, bytes),
                    [&](const fs::path& path) { tb::read_bayer(path, given); });
  }

  ScratchFolder folder_;
};

TEST_F(BayerFile, UnpacksEveryRawLayout) {
  EXPECT_THAT(read("a_2x1_8bit_rggb.raw", "\x01\xFF").image.pixels, ElementsAre(1, 255));
  EXPECT_THAT(read("a_2x1_12bit_rggb.raw", "\x34\x02\xFF\x0F").image.pixels,
              ElementsAre(0x234, 0xFFF));
  EXPECT_THAT(read("a_4x1_mipi_raw10_rggb.raw", "\x01\x02\x03\xFF\xE4").image.pixels,
              ElementsAre(4, 9, 14, 1023));
  EXPECT_THAT(read("a_2x1_mipi_raw12_rggb.raw", "\xAB\x12\x3C").image.pixels,
              ElementsAre(0xABC, 0x123));
  EXPECT_THAT(read("a_4x1_mipi_raw14_rggb.raw", "\x01\x02\x03\xFF\x41\x28\xFE").image.pixels,
              ElementsAre(64 + 1, 128 + 33, 192 + 34, 16383));
}

TEST_F(BayerFile, OptionsWinOverTheName) {
  const char* name = "ChartRAW_4x1_MIPI_10bits_GBRG.RAW";
  EXPECT_TRUE(tb::is_bayer_file(name));
  const BayerFrame named = read(name, "12345");
  EXPECT_EQ(named.image.order, BayerOrder::kGbrg);
  EXPECT_EQ(named.white, 1023);
  EXPECT_FALSE(named.black);

  const BayerFrame told = read(name, "1234", {1, 2, 14, BayerOrder::kBggr, 64, false});
  EXPECT_THAT(told.image,
              testing::FieldsAre(1, 2, 14, BayerOrder::kBggr, ElementsAre(0x3231, 0x3433)));
  EXPECT_EQ(told.black, 64);
}

TEST_F(BayerFile, RawErrorsNameTheCure) {
  EXPECT_THAT(error("a.raw", "1234"),
              AllOf(HasSubstr("--size"), HasSubstr("--bits"), HasSubstr("--bayer")));
  EXPECT_THAT(error("a_2x2_8bit.raw", "1234"),
              AllOf(HasSubstr("--bayer"), Not(HasSubstr("--size"))));
  EXPECT_THAT(error("a_4x2_12bit_rggb.raw", "123"),
              AllOf(HasSubstr("has 3 "), HasSubstr("needs 16")));
  EXPECT_THAT(error("a_2x2_mipi_raw10_rggb.raw", "12345"), HasSubstr("needs 10"));
  EXPECT_THAT(error("a_1x1_12bit_rggb.raw", "\x55\xAA"), HasSubstr("over 12 bits"));
  EXPECT_THAT(error("a_1x1_32bit_rggb.raw", "1234"), HasSubstr("8 to 16"));
  EXPECT_THAT(error("a_99999999x99999999_8bit_rggb.raw", "1"), HasSubstr("too large"));
  EXPECT_THAT(error("a_1x1_8bit_rggb.raw", "1", {.width = -1}), HasSubstr("no pixels"));
  EXPECT_THAT(error("a_1x1_8bit_rggb.raw", "1", {.black = 255}), HasSubstr("--black"));
}

TEST_F(BayerFile, AShortFileCannotClaimMuchMemory) {
  EXPECT_LT(memory_growth([&] { error("a_8192x8192_8bit_rggb.raw", "1"); }), 64);
}

TEST_F(BayerFile, PgmTakesItsDepthFromTheHeader) {
  const BayerFrame frame = read("a.pgm", "P5 # a note\n2 1\n1000\n\x01\x0A\x03\xE8");
  EXPECT_THAT(frame.image, testing::FieldsAre(2, 1, 10, BayerOrder::kRggb, ElementsAre(266, 1000)));
  EXPECT_EQ(frame.white, 1000);
  EXPECT_TRUE(frame.order_assumed);
  EXPECT_THAT(read("a.pgm", "P5\r\n2 1\r\n255\r\nAB").image.pixels, ElementsAre('A', 'B'));
  EXPECT_THAT(read("a.pgm", "P5\n2 1\n255\n\n ").image.pixels, ElementsAre('\n', ' '));
}

TEST_F(BayerFile, PgmCanBeDescribed) {
  const char* pgm = "P5\n1 1\n65535\n\x0F\xFF";
  EXPECT_EQ(read("a.pgm", pgm, {.bits = 12}).white, 4095);
  EXPECT_EQ(read("a_12bit.pgm", pgm).image.bits, 12);
  EXPECT_EQ(read("a_10bit.pgm", pgm).image.bits, 16);
  EXPECT_EQ(read("a_grbg.pgm", pgm).image.order, BayerOrder::kGrbg);
  EXPECT_FALSE(read("a.pgm", pgm, {.order = BayerOrder::kRggb}).order_assumed);
  EXPECT_THAT(error("a.pgm", pgm, {.bits = 10}), HasSubstr("too high"));
  EXPECT_THAT(error("a.pgm", pgm, {.width = 2, .height = 2}), HasSubstr("--size"));
  EXPECT_THAT(error("a.pgm", "P2\n1 1\n255\n7"), HasSubstr("P5"));
}

TEST_F(BayerFile, AHeaderIsRecognisedInAFileNamedRaw) {
  const BayerFrame dng = read("a_2x2_12bit_rggb.raw", small_dng());
  EXPECT_EQ(dng.image.width, 36);
  EXPECT_THAT(dng.notice, HasSubstr("DNG"));
  EXPECT_EQ(read("a.raw", "P5\n2 1\n255\nAB").image.width, 2);
  EXPECT_THAT(error("a_4x2_8bit_rggb.raw", std::string("MM\0*\0\0\0\x08", 8)),
              HasSubstr("is a TIFF file"));
  EXPECT_THAT(error("a.raw", "\x89PNG\r\n\x1A\n"), HasSubstr("is a PNG file"));
  EXPECT_THAT(error("a.pgm", "P5\n2 1\n255\nAB", {.stride = 2}), HasSubstr("leave out"));
}

TEST_F(BayerFile, DngGivesItsActiveAreaAndLevels) {
  const BayerFrame frame = read("a.dng", small_dng());
  EXPECT_THAT(frame.image, testing::FieldsAre(36, 28, 12, BayerOrder::kGbrg, testing::_));
  EXPECT_EQ(frame.image(0, 0), 1000 + 2 * 40 + 4);
  EXPECT_EQ(frame.image(35, 27), 1000 + 29 * 40 + 39);
  EXPECT_EQ(frame.black, 256);
  EXPECT_EQ(frame.white, 4000);
  EXPECT_EQ(read("a.dng", small_dng(), {.width = 32, .height = 24}).image(0, 0), frame.image(2, 2));
}

TEST_F(BayerFile, RefusesTruncatedAndMislabelledFiles) {
  const auto read_file = [](const fs::path& path) { tb::read_bayer(path, {}); };
  const std::string pgm = "P5\n# note\n8 8\n255\n" + std::string(64, 'x');
  expect_truncations_refused(save(folder_ / "a.dng", small_dng()), read_file);
  expect_truncations_refused(save(folder_ / "a.pgm", pgm), read_file);
  EXPECT_THAT(error("a.dng", pgm), HasSubstr("DNG"));
  EXPECT_THAT(error("a.pgm", small_dng()), HasSubstr("PGM"));
}

TEST_F(BayerFile, ReadsRealFrames) {
  const fs::path folder = reference_path("data/raw");
  if (!fs::exists(folder)) GTEST_SKIP() << "no reference data";
  const auto expect = [&](const char* name, int width, int height, int bits, BayerOrder order) {
    BayerFrame frame = tb::read_bayer(folder / name, {});
    EXPECT_THAT(frame.image, testing::FieldsAre(width, height, bits, order, testing::_)) << name;
    return frame;
  };
  expect("colorchecker_1920x1080_12bit_bggr.raw", 1920, 1080, 12, BayerOrder::kBggr);
  expect("playground_2592x1536_8bit_grbg.raw", 2592, 1536, 8, BayerOrder::kGrbg);
  expect("rose_768x512_14bit_rggb.raw", 768, 512, 14, BayerOrder::kRggb);
  expect("imx219_1920x1080_mipi_raw10_rggb.raw", 1920, 1080, 10, BayerOrder::kRggb);
  const BayerFrame chart = expect("colorchart.dng", 1734, 1156, 14, BayerOrder::kRggb);
  EXPECT_EQ(chart.black, 2056);
  EXPECT_EQ(chart.white, 15000);
}

TEST(CentreCrop, KeepsEverySiteItsColour) {
  const BayerImage shape(12, 12, 8, BayerOrder::kGbrg);
  const auto site_of = [](const BayerImage& image) {
    return make_image(image, 8, [&](int x, int y) -> int32_t { return image.site(x, y); });
  };
  for (int side = 1; side <= 12; ++side) {
    const BayerImage crop = tb::centre_crop(site_of(shape), side, 13 - side);
    EXPECT_EQ(crop.width, side);
    EXPECT_EQ(crop, site_of(crop));
  }
}

}  // namespace
}  // namespace ifp::test
