// Each output format, chosen by the host's variables and read back by FFmpeg.

#include <fmt/core.h>

#include <fstream>

#include "tb/devices/video_decoder.h"
#include "tests/support/bars.h"
#include "tests/support/files.h"
#include "tests/system/board.h"

namespace ifp::test {
namespace {

using tb::Framing;
using tb::Pixels;

constexpr int kWidth = 64, kHeight = 16;

class Formats : public testing::TestWithParam<Engine> {
 protected:
  Formats() { set_slow_window(host, kWidth, kHeight); }

  // Asks for the format as docs/output.md says, and expects it at the pins.
  tb::VideoFrame stream(const tb::VideoFormat& format, uint16_t port_bits = 0) {
    if (format.pixels != Pixels::kBayer) {
      host.set(var::kIfpOutputFormat, static_cast<uint8_t>(format.pixels));
      host.set(var::kIfpOutputBus, format.bus_bits);
    }
    host.set(var::kIfpOutputSync, format.framing == Framing::kCodes);
    host.set(var::kCamPortParallelControl,
             0x0005 | format.swap_bytes << 9 | format.msb_aligned << 10 | port_bits);
    host.set(var::kCamOutputFormatYuv, !format.encoding.full_range << 2 |
                                           !format.encoding.bt709 << 3 | format.swap_colors << 7);
    EXPECT_EQ(host.change_config(), Result::kOk);
    const tb::CapturedFrame captured = host.capture();
    const tb::VideoFrame& frame = captured.words;
    EXPECT_EQ(host.get(var::kIfpFrameCrc), captured.crc);
    EXPECT_TRUE(frame.format == format);
    EXPECT_EQ(host.get(var::kIfpBusBits), format.bus_bits);
    return frame;
  }

  // The samples that FFmpeg makes of the captured bytes, in its format `to`.
  Bytes through_ffmpeg(const Bytes& captured, const tb::VideoFrame& frame, const std::string& from,
                       const char* to) {
    const auto in = folder / "captured", out = folder / "decoded";
    std::ofstream(in) << std::string(captured.begin(), captured.end());
    const std::string command = fmt::format(
        "ffmpeg -v error -y -f rawvideo -pix_fmt {} -s {}x{} -i '{}' -f rawvideo -pix_fmt {} '{}'",
        from, tb::pixel_width(frame), frame.height, in.string(), to, out.string());
    EXPECT_EQ(std::system(command.c_str()), 0) << command;
    std::ifstream decoded(out);
    return {std::istreambuf_iterator<char>(decoded), {}};
  }

  // FFmpeg has only one packed 10-bit order, with its samples at the top of their words.
  void expect_ffmpeg_planes(const tb::VideoFrame& frame, const std::string& name) {
    const bool deep = name == "y210le";
    Bytes captured = tb::captured_bytes(frame);
    for (size_t n = 0; deep && n < captured.size(); n += 2) {
      const int sample = (captured[n] | captured[n + 1] << 8) << 6;
      std::tie(captured[n], captured[n + 1]) = std::pair(sample, sample >> 8);
    }
    const tb::Planes422 planes = tb::decode_planes(frame);
    Bytes expected;
    for (const Image<uint16_t>* plane : {&planes.y, &planes.cb, &planes.cr}) {
      for (const uint16_t sample : plane->pixels) {
        expected.push_back(sample);
        if (deep) expected.push_back(sample >> 8);
      }
    }
    EXPECT_EQ(through_ffmpeg(captured, frame, name, deep ? "yuv422p10le" : "yuv422p"), expected);
  }

  ScratchFolder folder;
  int clocks = 0;
  Board board{GetParam(), {.core_hz = kSlowHz}, {.tap = [this](const tb::PortPins&, uint64_t) {
                ++clocks;
              }}};
  tb::Host& host = board.host;
};

INSTANTIATE_TEST_SUITE_P(, Formats, testing::Values(Engine::kModel, Engine::kRtl),
                         testing::PrintToStringParamName());

TEST_P(Formats, YcbcrCarriesTheStandardsColourBars) {
  const std::pair<tb::VideoFormat, std::string> kCases[] = {
      {{.bus_bits = 8}, "uyvy422"},
      {{.bus_bits = 8, .msb_aligned = false, .swap_bytes = true}, "yuyv422"},
      {{.bus_bits = 8, .swap_bytes = true, .swap_colors = true}, "yvyu422"},
      {{.bus_bits = 8, .swap_colors = true}, ""},  // FFmpeg has no VYUY
      {{.bus_bits = 10, .swap_bytes = true, .encoding = {.bt709 = true}}, "y210le"},
      {{.bus_bits = 10, .msb_aligned = false}, ""},
      {{.bus_bits = 16, .swap_bytes = true}, "yuyv422"},
      {{.bus_bits = 8, .framing = Framing::kCodes}, "uyvy422"},
      {{.bus_bits = 10, .swap_bytes = true, .framing = Framing::kCodes}, "y210le"},
      {{.bus_bits = 16, .encoding = {.bt709 = true}, .framing = Framing::kCodes}, "uyvy422"},
      {{.bus_bits = 20, .swap_bytes = true}, "y210le"}};
  host.set(var::kCamModeSelect, 2);
  for (const auto& [format, name] : kCases) {
    SCOPED_TRACE(fmt::format("{} bits, '{}'", format.bus_bits, name));
    const tb::VideoFrame frame = stream(format);
    expect_bars(frame, 0, kWidth, 8);
    if (!name.empty()) expect_ffmpeg_planes(frame, name);
  }
}

TEST_P(Formats, RgbCarriesPureColours) {
  const std::pair<tb::VideoFormat, const char*> kCases[] = {
      {{.pixels = Pixels::kRgb565, .bus_bits = 8}, "rgb565be"},
      {{.pixels = Pixels::kRgb565, .swap_bytes = true, .swap_colors = true}, "bgr565le"},
      {{.pixels = Pixels::kRgb555, .bus_bits = 8, .msb_aligned = false}, "rgb555be"},
      {{.pixels = Pixels::kRgbX444, .bus_bits = 8, .swap_bytes = true}, "rgb444le"},
      {{.pixels = Pixels::kRgb444x, .bus_bits = 8}, nullptr}};  // FFmpeg has no such order
  host.set(var::kCamModeSelect, 2);
  for (auto [format, name] : kCases) {
    format.encoding.full_range = true;
    const tb::VideoFrame frame = stream(format);
    const auto picture = std::get<ColorImage>(tb::decode_picture(frame));
    for (int bar = 0; bar < 8; ++bar) {
      for (int c = 0; c < 3; ++c) EXPECT_EQ(picture(8 * bar + 4, 8)[c], 255 * kBarColors[bar][c]);
    }
    if (name == nullptr) continue;
    // Programs fill the low bits in different ways.
    const Bytes decoded = through_ffmpeg(tb::captured_bytes(frame), frame, name, "rgb24");
    ASSERT_EQ(decoded.size(), 3 * picture.pixels.size());
    const int dropped = format.pixels == Pixels::kRgbX444 ? 4 : 3;
    for (size_t n = 0; n < decoded.size(); ++n)
      ASSERT_EQ(decoded[n] >> dropped, picture.pixels[n / 3][n % 3] >> dropped) << name;
  }
}

TEST_P(Formats, MonochromeIsLumaAloneOrWithNeutralChroma) {
  host.set(var::kCamModeSelect, 2);
  for (const int bits : {8, 10}) {
    const tb::VideoFrame frame =
        stream({.pixels = Pixels::kLuma, .bus_bits = bits, .encoding = {.full_range = true}});
    const char* name = bits == 8 ? "gray" : "gray10le";
    const Bytes grey = through_ffmpeg(tb::captured_bytes(frame), frame, name, "gray16be");
    for (int bar = 0; bar < 8; ++bar) {
      const int at = 2 * (8 * kWidth + 8 * bar + 4);
      EXPECT_NEAR((grey.at(at) << 8 | grey.at(at + 1)) >> (16 - bits),
                  std::round(((1 << bits) - 1) * bar_luma(bar, false)), 1);
    }
  }

  stream({});
  host.set(var::kCamOutputFormatYuv, 0x011C);
  ASSERT_EQ(host.change_config(), Result::kOk);
  const tb::Planes422 planes = tb::decode_planes(host.capture().words);
  EXPECT_THAT(planes.cb.pixels, testing::Each(128));
  EXPECT_THAT(planes.cr.pixels, testing::Each(128));
  EXPECT_EQ(planes.y(12, 8), 210);
}

TEST_P(Formats, OnlyRawBayerPassesTheEmbeddedRows) {
  host.set(var::kIfpEmbeddedRows, 1);
  host.set(var::kCamModeSelect, 1);
  const tb::VideoFrame raw = stream({.pixels = Pixels::kBayer,
                                     .bus_bits = 12,
                                     .msb_aligned = false,
                                     .encoding = {.full_range = true}});
  ASSERT_EQ(raw.height, kHeight + 4);
  EXPECT_THAT(std::vector(&raw(0, 0), &raw(9, 0)),
              testing::ElementsAre(0x0A0, 0xAA0, 0x300, 0xA50, 0, 0x5A0, 0x240, 0x5A0, 0));
  EXPECT_EQ(raw(0, kHeight + 2), 0x0B0);

  for (const int bits : {12, 10}) {
    host.set(var::kCamModeSelect, bits == 12 ? 7 : 8);
    const tb::VideoFrame tones =
        stream({.pixels = Pixels::kBayer, .bus_bits = bits, .encoding = {.full_range = true}});
    ASSERT_EQ(tones.height, kHeight);
    const Bytes read =
        through_ffmpeg(tb::captured_bytes(tones), tones, fmt::format("gray{}le", bits), "gray16be");
    for (size_t n = 0; n < tones.pixels.size(); ++n)
      ASSERT_EQ((read.at(2 * n) << 8 | read.at(2 * n + 1)) >> (16 - bits),
                tones.pixels[n] >> (16 - bits));
  }

  host.set(var::kCamModeSelect, 0);
  EXPECT_EQ(stream({}).height, kHeight);
  EXPECT_EQ(board.sensor.timing().rows_sent(), kHeight + 4);
  EXPECT_EQ(host.get(var::kIfpFaults), var::kIfpFaultsReset | var::kIfpFaultsRestarted);
}

TEST_P(Formats, TheClockCanBeInvertedGatedOrOff) {
  host.set(var::kCamModeSelect, 2);
  for (const uint16_t bits : {0x0040, 0x0010, 0x0050}) {
    expect_bars(stream({.bus_bits = 8}, bits), 0, kWidth, 8);
    clocks = 0;
    board.chip->next_frame();
    if (board.rtl != nullptr) EXPECT_EQ(clocks == 2 * kWidth * kHeight, (bits & 0x0010) != 0);
  }
  host.set(var::kCamPortParallelControl, 0x0404);
  ASSERT_EQ(host.change_config(), Result::kOk);
  clocks = 0;
  EXPECT_EQ(board.frames_in(kQuickFrame + kMillisecond), 0);
  EXPECT_EQ(clocks, 0);
}

TEST_P(Formats, TheTwentyBitBusBorrowsFourGpios) {
  host.set(var::kCamModeSelect, 2);
  stream({.bus_bits = 20});
  EXPECT_EQ(board.chip->outputs().gpio_driven, 0x3C);
  stream({});
  EXPECT_EQ(board.chip->outputs().gpio_driven, 0);
}

TEST_P(Formats, CropZoomAndPanChangeWithoutLosingAFrame) {
  host.set(var::kCamModeSelect, 2);
  host.set(var::kCamOutputWidth, 15);
  host.set(var::kCamOutputHeight, 3);
  const auto middle_luma = [&] {
    tb::VideoFrame frame;
    for (int n = 0; n < 3; ++n) frame = host.capture().words;
    EXPECT_EQ(std::pair(frame.width, frame.height), std::pair(15, 3));
    return tb::luma_of(frame(7, 1));
  };
  stream({});

  host.set(var::kCamCropWindowXoffset, 5);
  host.set(var::kCamCropWindowWidth, 31);
  ASSERT_EQ(host.change_config(), Result::kOk);
  EXPECT_NEAR(middle_luma(), 170, 1) << "cyan";
  host.set(var::kIfpZoom, 0xFFFF);
  host.set(var::kIfpPan, 24, 0);
  EXPECT_NEAR(middle_luma(), 81, 1) << "red";
  EXPECT_EQ(host.get(var::kIfpFaults), var::kIfpFaultsReset);
}

}  // namespace
}  // namespace ifp::test
