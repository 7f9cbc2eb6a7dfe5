// From a PNG file to the picture under an overlay, against real arithmetic.

#include <gmock/gmock.h>

#include "model/firmware/ap0100/palette.h"
#include "model/output/overlay.h"
#include "tb/devices/ycbcr.h"
#include "tests/bench/image_files.h"
#include "tests/support/bitmaps.h"
#include "tests/support/seed.h"

namespace ifp::test {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

std::array<double, 3> ycbcr_of(uint32_t rgba, bool bt709, bool full_range) {
  const auto weights = tb::luma_weights({bt709});
  const double red = rgba >> 24, green = rgba >> 16 & 0xFF, blue = rgba >> 8 & 0xFF;
  const double luma = weights[0] * red + weights[1] * green + weights[2] * blue;
  const double span = full_range ? 1 : 224.0 / 255;
  return {full_range ? luma : 16 + luma * 219 / 255,
          std::min(128 + span * (blue - luma) / 2 / (1 - weights[2]), 255.0),
          std::min(128 + span * (red - luma) / 2 / (1 - weights[0]), 255.0)};
}

uint32_t random_color(Random& random) {
  uint32_t color = 0;
  for (int n = 0; n < 4; ++n) color = color << 8 | random.edgy(0, 255);
  return color;
}

// The picture that a bitmap's runs describe.
tb::RgbaImage unpacked(const cli::StoredBitmap& bitmap, int width, int height) {
  tb::RgbaImage picture(width, height, 8);
  int n = 0;
  for (const uint16_t run : bitmap.runs) {
    for (const int end = n + run % kLongestRun + 1; n < end; ++n)
      picture(bitmap.left + n % bitmap.width, bitmap.top + n / bitmap.width) =
          bitmap.palette.at(run / kLongestRun);
  }
  EXPECT_EQ(n, bitmap.width * bitmap.height);
  return picture;
}

TEST(Bitmap, APaletteIsEncodedAsTheStreamIs) {
  Random random(test_seed());
  for (int n = 0; n < 2000; ++n) {
    const uint32_t color = random_color(random);
    CscSettings encoding;
    encoding.bt709 = n & 1;
    encoding.full_range = n >> 1 & 1;
    const uint32_t entry = firmware::palette_entry(color, encoding);
    EXPECT_EQ(entry >> 24, color & 0xFF);
    for (int c = 0; c < 3; ++c)
      ASSERT_NEAR(entry >> 8 * c & 0xFF, ycbcr_of(color, encoding.bt709, encoding.full_range)[c],
                  0.55);
  }
}

TEST(Bitmap, FourLayersBlendByTheirAlphaWithLayer0OnTop) {
  Random random(test_seed());
  const ColorImage under = random.color(10, 40, 24);
  const auto tables = std::make_unique<Tables>();
  OverlaySettings settings;
  std::vector<tb::RgbaImage> layers;
  for (int layer = 0; layer < kOverlayLayers; ++layer) {
    std::array<uint32_t, 31> colors;
    for (uint32_t& color : colors) color = random_color(random);
    layers.push_back(make_image(under, 8, [&](int x, int y) {
      return x > 3 * layer && y < 22 - layer ? colors[random.uniform(0, 30)] : 0;
    }));
    cli::encode_bitmap(layers.back()).show(layer, {}, settings, *tables);
  }

  const ColorImage out = model::overlay(under, settings, *tables);
  const CscSettings encoding;
  for (int n = 0; n < 3 * 40 * 24; ++n) {
    double expected = under.pixels[n / 3][n % 3];
    for (int layer = kOverlayLayers - 1; layer >= 0; --layer) {
      const uint32_t color = layers[layer].pixels[n / 3];
      expected =
          std::lerp(expected, 4 * ycbcr_of(color, encoding.bt709, encoding.full_range)[n % 3],
                    (color & 0xFF) / 255.0);
    }
    ASSERT_NEAR(out.pixels[n / 3][n % 3], expected, 6) << n;
  }
}

TEST(Bitmap, KeepsUpTo32ColoursExactlyAndTrimsClearMargins) {
  const tb::RgbaImage picture =
      make_image(tb::RgbaImage(300, 200, 8), 8, [](int x, int y) -> uint32_t {
        return x < 7 || x > 290 || y < 20 || (x > 100 && y > 190) ? 0
               : y < 60                                           ? kOpaqueRed
                                                                  : y % 30 << 26 | 0x80;
      });
  const cli::StoredBitmap bitmap = cli::encode_bitmap(picture);
  EXPECT_EQ(std::tuple(bitmap.left, bitmap.top, bitmap.width, bitmap.height),
            std::tuple(7, 20, 284, 180));
  EXPECT_EQ(bitmap.palette.size(), 32);
  EXPECT_TRUE(unpacked(bitmap, 300, 200) == picture);
  EXPECT_TRUE(unpacked(cli::encode_bitmap({9, 9, 8}), 9, 9) == tb::RgbaImage(9, 9, 8));
}

TEST(Bitmap, MoreColoursAreReducedAndClearStaysClear) {
  const tb::RgbaImage picture =
      make_image(tb::RgbaImage(256, 3, 8), 8, [](int x, int y) -> uint32_t {
        return y == 0 ? x * 0x01010100U | 0xFF : y == 1 ? 0 : 0xFF000000 | x;
      });
  const tb::RgbaImage reduced = unpacked(cli::encode_bitmap(picture), 256, 3);
  for (int x = 0; x < 256; ++x) {
    EXPECT_NEAR(reduced(x, 0) >> 24, x, 12);
    EXPECT_EQ(reduced(x, 1), 0);
    EXPECT_NEAR(reduced(x, 2) & 0xFF, x, 20);
  }
}

class BitmapFiles : public ImageFiles {
 protected:
  // FFmpeg draws it, in that pixel format.
  void draw(const std::string& name, const std::string& source, const std::string& format) const {
    const std::string command =
        fmt::format("ffmpeg -v error -f lavfi -i '{}' -frames 1 -pix_fmt {} '{}'", source, format,
                    (folder / name).string());
    ASSERT_EQ(std::system(command.c_str()), 0);
  }
};

TEST_F(BitmapFiles, AnyKindOfPngBecomesARecordThatListsAndBuildsAgain) {
  for (const std::string format : {"rgba", "rgba64be", "ya8", "rgb24", "monob"}) {
    draw(format + ".png", "color=white@0.5:20x10,format=rgba", format);
    const cli::StoredBitmap bitmap = cli::read_bitmap(folder / (format + ".png"));
    EXPECT_THAT(bitmap.runs, testing::ElementsAre(199)) << format;
    EXPECT_NEAR(bitmap.palette.at(0) & 0xFF, format.find('a') != std::string::npos ? 127 : 255, 1)
        << format;
  }
  save(folder / "a.warp", [] {
    const cli::Bytes bytes = cli::warp_file(mirror_warp(16, 8));
    return std::string(bytes.begin(), bytes.end());
  }());
  const cli::Bytes image = build(R"(
settings: [show: {bitmap: 0x74, layer: 2}, show: {bitmap: 3, layer: 1, buffer: 6}, hide: 2, load_warp: 5]
bitmaps: {0x74: rgb24.png, 3: {file: rgb24.png, left: 300, top: 2}}
warps: {5: a.warp})");
  EXPECT_THAT(hex_of(image), HasSubstr("012c00020014000a01ffffffff00c7"));
  EXPECT_THAT(hex_of(image), HasSubstr("038206050202007401"
                                       "038206050601000301"
                                       "03820a0102"
                                       "038311020005"));
  const std::string listing = list(image);
  EXPECT_THAT(listing,
              HasSubstr("- show: {bitmap: 3, layer: 1, buffer: 6}\n  - hide: 2\n  - load_warp: 5"));
  EXPECT_EQ(build(listing), image);
}

TEST_F(BitmapFiles, EachFaultIsNamed) {
  draw("busy.png", "nullsrc=100x50,geq=lum=255*mod(X\\,2):cb=128:cr=128", "gray");
  draw("wide.png", "color=white:2048x2", "gray");
  save(folder / "text", "hello");
  cli::Bytes warp = cli::warp_file(mirror_warp(16, 8));
  warp.back() ^= 1;
  save(folder / "damaged.warp", std::string(warp.begin(), warp.end()));
  warp[4] = 2;
  save(folder / "newer.warp", std::string(warp.begin(), warp.end()));

  for (const auto& [yaml, message] : std::vector<std::pair<std::string, std::string>>{
           {"bitmaps: {1: busy.png}", "5000 runs of one colour, and a buffer holds 2016; draw it"},
           {"bitmaps: {1: wide.png}", "2048x2 is larger than any output"},
           {"bitmaps: {1: text}", "is not a PNG file"},
           {"bitmaps: {1: absent.png}", "absent.png"},
           {"bitmaps: {1: []}", "no file is named"},
           {"warps: {1: text}", "is not a warp"},
           {"warps: {1: damaged.warp}", "is damaged"},
           {"warps: {1: newer.warp}", "newer format"},
           {"warps: {1: {hex: '00'}}", "this is not a warp"},
           {"settings: {show: {bitmap: 1, layer: 0}}", "the image has no bitmap 1"},
           {"settings: {load_warp: 1}", "the image has no warp 1"}}) {
    const std::string text = yaml;
    EXPECT_THAT([&] { build(text); }, ThrowsMessage<tb::InputError>(HasSubstr(message)));
  }
}

}  // namespace
}  // namespace ifp::test
