#include "tb/devices/video_decoder.h"

#include <gmock/gmock.h>

#include "tests/bench/video_frames.h"

namespace ifp::test {
namespace {

using tb::Pixels;
using testing::Each;
using testing::ElementsAre;

ColorImage color_of(const tb::VideoFrame& frame) {
  return std::get<ColorImage>(decode_picture(frame));
}
BayerImage grey_of(const tb::VideoFrame& frame) {
  return std::get<BayerImage>(decode_picture(frame));
}

// Two pixels, from four samples in the order of the wire.
tb::VideoFrame two_pixels(const tb::VideoFormat& format, std::vector<int> s) {
  if (format.bus_bits == 16) return frame_of(format, {s[0] << 8 | s[1], s[2] << 8 | s[3]});
  if (format.bus_bits == 20) {
    auto frame = frame_of(format, {s[0] / 4 << 8 | s[1] / 4, s[2] / 4 << 8 | s[3] / 4});
    for (const int n : {0, 2}) frame.gpio.push_back(s[n] % 4 << 2 | s[n + 1] % 4);
    return frame;
  }
  for (int& sample : s) sample <<= format.msb_aligned ? 16 - format.bus_bits : 0;
  return frame_of(format, s);
}

TEST(VideoDecoder, FindsYcbcrOnEveryBusAndInEveryOrder) {
  const int cb = 41, y0 = 162, cr = 143, y1 = 200;
  const std::vector<int> orders[] = {
      {cb, y0, cr, y1}, {cr, y0, cb, y1}, {y0, cb, y1, cr}, {y0, cr, y1, cb}};
  for (const int bits : {8, 10, 16, 20}) {
    for (int options = 0; options < 8; ++options) {
      const auto& order = orders[options % 4];
      const auto frame = two_pixels({.bus_bits = bits,
                                     .msb_aligned = options < 4,
                                     .swap_bytes = (options & 2) != 0,
                                     .swap_colors = (options & 1) != 0},
                                    order);
      const tb::Planes422 planes = decode_planes(frame);
      EXPECT_EQ(pixel_width(frame), 2);
      EXPECT_EQ(planes.y.bits, bits % 10 == 0 ? 10 : 8);
      EXPECT_THAT(planes.y.pixels, ElementsAre(y0, y1));
      EXPECT_THAT(planes.cb.pixels, ElementsAre(cb));
      EXPECT_THAT(planes.cr.pixels, ElementsAre(cr));

      std::vector<uint8_t> bytes;
      for (const int sample : order) {
        bytes.push_back(sample);
        if (bits % 10 == 0) bytes.push_back(0);
      }
      EXPECT_EQ(captured_bytes(frame), bytes);
    }
  }
}

TEST(VideoDecoder, DecodesTheColourBarsAtBothDepths) {
  // Y, Cb and Cr by BT.601, then by BT.709.
  constexpr int kBars[7][6] = {{180, 128, 128, 180, 128, 128}, {162, 44, 142, 168, 44, 136},
                               {131, 156, 44, 145, 147, 44},   {112, 72, 58, 133, 63, 52},
                               {84, 184, 198, 63, 193, 204},   {65, 100, 212, 51, 109, 212},
                               {35, 212, 114, 28, 212, 120}};
  constexpr const char* kLit[7] = {"RGB", "RG-", "-GB", "-G-", "R-B", "R--", "--B"};
  for (int bar = 0; bar < 7; ++bar) {
    for (const bool bt709 : {false, true}) {
      for (const int scale : {1, 4}) {
        const int* ycc = &kBars[bar][bt709 ? 3 : 0];
        const int y = scale * ycc[0];
        const auto frame =
            two_pixels({.bus_bits = scale == 1 ? 16 : 20, .encoding = {.bt709 = bt709}},
                       {scale * ycc[1], y, scale * ycc[2], y});
        const ColorImage rgb = color_of(frame);
        EXPECT_EQ(rgb.bits, scale == 1 ? 8 : 10);
        for (int c = 0; c < 3; ++c) {
          EXPECT_NEAR(rgb(1, 0)[c], kLit[bar][c] == '-' ? 0 : 0.75 * rgb.max_value(), 1.5 * scale)
              << bar;
        }
        EXPECT_NEAR(mean_level(frame), (ycc[0] - 16) * 255.0 / 219, 1e-9);
        if (scale == 1) EXPECT_EQ(rgb, decode_422(frame, frame.format.encoding));
      }
    }
  }
}

TEST(VideoDecoder, TenBitFullRangeSpansEveryCode) {
  const auto frame =
      two_pixels({.bus_bits = 10, .encoding = {.full_range = true}}, {512, 1, 512, 1022});
  EXPECT_THAT(color_of(frame).pixels, ElementsAre(Each(1), Each(1022)));
  EXPECT_THAT(captured_bytes(frame), ElementsAre(0, 2, 1, 0, 0, 2, 0xFE, 3));
}

TEST(VideoDecoder, AnOddWidthRepeatsTheSecondChroma) {
  auto frame = frame_of({.bus_bits = 8, .msb_aligned = false}, {10, 1, 20, 2, 30, 3});
  EXPECT_THAT(decode_planes(frame).cb.pixels, ElementsAre(10, 30));
  EXPECT_THAT(decode_planes(frame).cr.pixels, ElementsAre(20, 20));
  frame.format.swap_colors = true;
  EXPECT_THAT(decode_planes(frame).cb.pixels, ElementsAre(20, 20));
  EXPECT_THAT(decode_planes(frame_of({}, {0x1020})).cr.pixels, ElementsAre(128));
}

TEST(VideoDecoder, DecodesEveryRgbLayout) {
  struct Case {
    Pixels pixels;
    int high, low;
    ColorPixel rgb;
  };
  const Case cases[] = {{Pixels::kRgb565, 0b11111'100, 0b001'00001, {255, 134, 8}},
                        {Pixels::kRgb555, 0b0'11111'10, 0b001'00001, {255, 140, 8}},
                        {Pixels::kRgb444x, 0xF9, 0x10, {255, 0x99, 0x11}},
                        {Pixels::kRgbX444, 0x0F, 0x91, {255, 0x99, 0x11}}};
  for (const Case& c : cases) {
    for (const int bits : {8, 16}) {
      const auto plain = two_pixels({.pixels = c.pixels, .bus_bits = bits}, {c.high, c.low, 0, 0});
      EXPECT_THAT(color_of(plain).pixels, ElementsAre(c.rgb, Each(0)));
      EXPECT_THAT(captured_bytes(plain), ElementsAre(c.high, c.low, 0, 0));
      EXPECT_NEAR(mean_level(plain), (0.299 * c.rgb[0] + 0.587 * c.rgb[1] + 0.114 * c.rgb[2]) / 2,
                  1e-9);
      const auto swapped = two_pixels(
          {.pixels = c.pixels, .bus_bits = bits, .swap_bytes = true, .swap_colors = true},
          {c.low, c.high, 0, 0});
      EXPECT_THAT(color_of(swapped)(0, 0), ElementsAre(c.rgb[2], c.rgb[1], c.rgb[0]));
    }
  }
}

TEST(VideoDecoder, StretchesLumaButNotBayer) {
  auto luma = frame_of({.pixels = Pixels::kLuma, .bus_bits = 8, .swap_bytes = true},
                       {16 << 8, 235 << 8, 89 << 8});
  EXPECT_THAT(grey_of(luma).pixels, ElementsAre(0, 255, 85));
  EXPECT_NEAR(mean_level(luma), 340.0 / 3, 1e-9);
  EXPECT_THAT(captured_bytes(luma), ElementsAre(16, 235, 89));
  luma.format.encoding.full_range = true;
  EXPECT_THAT(grey_of(luma).pixels, ElementsAre(16, 235, 89));
  EXPECT_THAT(
      grey_of(frame_of({.pixels = Pixels::kLuma, .bus_bits = 10, .msb_aligned = false}, {64, 940}))
          .pixels,
      ElementsAre(0, 1023));

  const auto bayer =
      frame_of({.pixels = Pixels::kBayer, .bus_bits = 12, .swap_bytes = true}, {0x0010, 0xFFE0});
  EXPECT_THAT(grey_of(bayer).pixels, ElementsAre(1, 4094));
  EXPECT_EQ(grey_of(bayer).bits, 12);
  EXPECT_DOUBLE_EQ(mean_level(bayer), 127.5);
  EXPECT_THAT(captured_bytes(bayer), ElementsAre(1, 0, 0xFE, 0x0F));
}

TEST(VideoDecoder, RejectsWhatNoSenderMaySend) {
  for (const auto& frame :
       {frame_of({.bus_bits = 8}, {0x8000, 0x1080}),
        frame_of({.bus_bits = 8}, {0x8000, 0x1000, 0x8000}),
        frame_of({.pixels = Pixels::kBayer, .bus_bits = 12, .msb_aligned = false}, {0x1000}),
        frame_of({.pixels = Pixels::kRgb555}, {0x8000}),
        frame_of({.pixels = Pixels::kRgb444x}, {0x0008}),
        frame_of({.pixels = Pixels::kRgbX444}, {0x1000})}) {
    EXPECT_THROW(decode_picture(frame), std::runtime_error);
  }
  for (const auto& frame : {frame_of({.bus_bits = 12}, {0, 0}), frame_of({.bus_bits = 20}, {0, 0}),
                            frame_of({.pixels = Pixels::kLuma}, {0, 0})}) {
    EXPECT_THROW(captured_bytes(frame), std::invalid_argument);
  }
  EXPECT_THROW(decode_planes(frame_of({.pixels = Pixels::kRgb565}, {0})), std::invalid_argument);
}

TEST(VideoDecoder, WeavesFieldZeroIntoTheEvenRows) {
  const tb::VideoFormat format = {.bus_bits = 20, .framing = tb::Framing::k525};
  auto even = frame_of(format, {1, 2, 5, 6}, 2), odd = frame_of(format, {3, 4});
  even.gpio = {11, 12, 15, 0};
  odd.gpio = {13, 14};
  odd.field = 1;
  const tb::VideoFrame frame = weave(even, odd);
  EXPECT_EQ(frame.height, 3);
  EXPECT_THAT(frame.pixels, ElementsAre(1, 2, 3, 4, 5, 6));
  EXPECT_THAT(frame.gpio, ElementsAre(11, 12, 13, 14, 15, 0));
  EXPECT_EQ(weave(odd, even), frame);
  EXPECT_THROW(weave(even, even), std::invalid_argument);
  EXPECT_THROW(weave(frame, odd), std::invalid_argument);
}

}  // namespace
}  // namespace ifp::test
