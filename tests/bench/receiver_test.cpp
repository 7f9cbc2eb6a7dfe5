#include <gmock/gmock.h>

#include "tb/devices/parallel_receiver.h"
#include "tb/devices/ycbcr.h"

namespace ifp::test {
namespace {

using testing::ElementsAre;

// A character a clock: a digit is a word in a line, F is FV alone and L is LV alone.
int count_frames(tb::ParallelReceiver& receiver, std::string_view levels) {
  int frames = 0;
  for (const char c : levels) {
    frames += receiver.clock(c != '.' && c != 'L', c != '.' && c != 'F', c - '0') ? 1 : 0;
  }
  return frames;
}

Image<uint16_t> line_of(const std::vector<std::array<int, 2>>& chroma_and_luma) {
  return make_image(Image<uint16_t>(chroma_and_luma.size(), 1, 16), 16, [&](int x, int) {
    return static_cast<uint16_t>(chroma_and_luma[x][0] << 8 | chroma_and_luma[x][1]);
  });
}

TEST(ParallelReceiver, KeepsTheLatestWholeFrame) {
  tb::ParallelReceiver receiver;
  EXPECT_EQ(count_frames(receiver, "..F123FF456F.F78"), 1);
  EXPECT_THAT(receiver.frame().pixels, ElementsAre(1, 2, 3, 4, 5, 6));
  EXPECT_EQ(receiver.frame().width, 3);
  EXPECT_EQ(count_frames(receiver, "F90F12."), 1);
  EXPECT_THAT(receiver.frame().pixels, ElementsAre(7, 8, 9, 0, 1, 2));
  EXPECT_EQ(receiver.frame().height, 3);
}

TEST(ParallelReceiver, RejectsBadFraming) {
  for (const char* levels : {".L", "F12L", "F12F3F", "F12F345."}) {
    tb::ParallelReceiver receiver;
    EXPECT_THROW(count_frames(receiver, levels), std::runtime_error) << levels;
  }
}

TEST(Ycbcr, DecodesTheStandardColourBars) {
  struct Bar {
    tb::YcbcrEncoding encoding;
    int y, cb, cr;
    ColorPixel rgb;
  };
  const Bar bars[] = {{{false, false}, 235, 128, 128, {255, 255, 255}},
                      {{false, false}, 16, 128, 128, {0, 0, 0}},
                      {{false, false}, 65, 100, 212, {191, 0, 0}},
                      {{false, false}, 131, 156, 44, {0, 191, 191}},
                      {{true, false}, 51, 109, 212, {191, 0, 0}},
                      {{true, false}, 168, 44, 136, {191, 191, 0}},
                      {{false, true}, 150, 44, 21, {0, 255, 0}},
                      {{true, true}, 100, 128, 128, {100, 100, 100}}};
  for (const Bar& bar : bars) {
    const ColorImage image = decode_422(line_of({{bar.cb, bar.y}, {bar.cr, bar.y}}), bar.encoding);
    for (int c = 0; c < 3; ++c) EXPECT_NEAR(image(1, 0)[c], bar.rgb[c], 1) << bar.y;
  }
}

TEST(Ycbcr, ChromaSitsOnEvenPixels) {
  const auto words = line_of({{128, 100}, {128, 100}, {148, 100}, {128, 120}});
  std::vector<int> blue;
  for (const auto& rgb : tb::decode_422(words, {.full_range = true}).pixels) blue.push_back(rgb[2]);
  EXPECT_THAT(blue, ElementsAre(100, 118, 135, 155));
  EXPECT_EQ(tb::mean_luma(words), 105);
}

}  // namespace
}  // namespace ifp::test
