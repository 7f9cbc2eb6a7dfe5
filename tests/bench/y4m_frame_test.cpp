#include "tb/io/y4m_frame.h"

#include "tb/devices/video_decoder.h"
#include "tests/bench/file_checks.h"
#include "tests/bench/video_frames.h"

namespace ifp::test {
namespace {

using namespace std::string_literals;
using tb::Pixels;
using testing::HasSubstr;

template <typename Frame>
std::string file_of(const Frame& frame) {
  const ScratchFolder folder;
  tb::OutputFile file(folder / "a.y4m");
  tb::Y4mWriter(file, 25).add(frame);
  file.commit();
  return load(folder / "a.y4m");
}

// From the colour space on.
std::string tail_of(const tb::VideoFormat& format, const std::vector<int>& words) {
  const std::string file = file_of(tb::y4m_frame(frame_of(format, words)));
  return file.substr(file.find(" C") + 1);
}

TEST(Y4mFrame, PlainYcbcrEqualsItsBareWords) {
  const auto frame = frame_of({}, {'b' << 8 | '1', 'r' << 8 | '2', 'B' << 8 | '3'});
  const std::string expected =
      "YUV4MPEG2 W3 H1 F25:1 Ip A1:1 C422 XCOLORRANGE=LIMITED\nFRAME\n123bBrr";
  EXPECT_EQ(file_of(tb::y4m_frame(frame)), expected);
  EXPECT_EQ(file_of<Image<uint16_t>>(frame), expected);
}

TEST(Y4mFrame, EachFormatHasItsColourSpace) {
  EXPECT_EQ(tail_of({.bus_bits = 10, .msb_aligned = false, .encoding = {.full_range = true}},
                    {0x203, 0x101, 0x204, 0x102}),
            "C422p10 XCOLORRANGE=FULL\nFRAME\n\1\1\2\1\3\2\4\2");
  EXPECT_EQ(tail_of({.pixels = Pixels::kLuma, .bus_bits = 8}, {16 << 8, 235 << 8}),
            "Cmono XCOLORRANGE=FULL\nFRAME\n\0\xFF"s);
  EXPECT_EQ(tail_of({.pixels = Pixels::kLuma, .bus_bits = 10}, {940 << 6}),
            "Cmono10 XCOLORRANGE=FULL\nFRAME\n\xFF\3");
  EXPECT_EQ(tail_of({.pixels = Pixels::kBayer, .bus_bits = 12}, {0xABC0}),
            "Cmono12 XCOLORRANGE=FULL\nFRAME\n\xBC\x0A");
  // Green, as in JPEG: 150, 44, 21.
  EXPECT_EQ(tail_of({.pixels = Pixels::kRgb565}, {0x07E0}),
            "C444 XCOLORRANGE=FULL\nFRAME\n\x96\x2C\x15");
}

TEST(Y4mFrame, OnlyWovenFieldsAreInterlaced) {
  const auto even =
      frame_of({.bus_bits = 8, .framing = tb::Framing::k625}, std::vector<int>(4 * 288), 288);
  auto odd = even;
  odd.field = 1;
  EXPECT_THAT(file_of(tb::y4m_frame(even)), HasSubstr("W2 H288 F25:1 Ip"));
  EXPECT_THAT(file_of(tb::y4m_frame(weave(even, odd))), HasSubstr("W2 H576 F25:1 It"));
}

TEST(Y4mFrame, AFileKeepsOneFormat) {
  const ScratchFolder folder;
  const auto write_two = [](const std::filesystem::path& path) {
    tb::OutputFile file(path);
    tb::Y4mWriter writer(file, 25);
    writer.add(tb::y4m_frame(frame_of({}, {0, 0})));
    writer.add(tb::y4m_frame(frame_of({.pixels = Pixels::kRgb565}, {0, 0})));
  };
  EXPECT_THAT(error_of(folder / "a.y4m", write_two), HasSubstr("the format changed"));
}

}  // namespace
}  // namespace ifp::test
