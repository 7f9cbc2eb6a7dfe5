#include <gmock/gmock.h>

#include <set>

#include "model/common/test_patterns.h"
#include "tb/devices/ycbcr.h"
#include "tests/system/rig.h"

namespace ifp::test {
namespace {

tb::VideoFrame show(Rig& rig, TestPattern pattern) {
  set_quick_window(rig.host, 128, 32);
  rig.host.set(var::kCamModeSelect, 2);
  rig.host.set(var::kCamModeTestPatternSelect, pattern);
  EXPECT_EQ(rig.host.change_config(), Result::kOk);
  return rig.host.capture().words;
}

std::array<int, 3> ycbcr_at(const tb::VideoFrame& frame, int x) {
  return {tb::luma_of(frame(x, 16)), tb::chroma_of(frame(x, 16)), tb::chroma_of(frame(x + 1, 16))};
}

TEST(TestPatterns, AllFiveRunWithNoSensor) {
  Rig rig(std::nullopt);
  std::set<std::vector<uint16_t>> pictures;
  for (const TestPattern pattern :
       {kFlatPattern, kBarsPattern, kRandomPattern, kFadePattern, kRampPattern}) {
    pictures.insert(show(rig, pattern).pixels);
  }
  EXPECT_EQ(pictures.size(), 5);
  EXPECT_GE(rig.pixels_checked(), 5 * 128 * 32);
}

TEST(TestPatterns, BarsLeaveThePinsWithTheStandardsCodes) {
  using Bars = std::array<std::array<int, 3>, 8>;
  const std::pair<uint16_t, Bars> kCases[] = {{0x001C,
                                               {{{235, 128, 128},
                                                 {210, 16, 146},
                                                 {170, 166, 16},
                                                 {145, 54, 34},
                                                 {106, 202, 222},
                                                 {81, 90, 240},
                                                 {41, 240, 110},
                                                 {16, 128, 128}}}},
                                              {0x0014,
                                               {{{235, 128, 128},
                                                 {219, 16, 138},
                                                 {188, 154, 16},
                                                 {173, 42, 26},
                                                 {78, 214, 230},
                                                 {63, 102, 240},
                                                 {32, 240, 118},
                                                 {16, 128, 128}}}},
                                              {0x0018,
                                               {{{255, 128, 128},
                                                 {226, 0, 149},
                                                 {179, 171, 0},
                                                 {150, 44, 21},
                                                 {105, 212, 235},
                                                 {76, 85, 255},
                                                 {29, 255, 107},
                                                 {0, 128, 128}}}}};
  Rig rig(std::nullopt);
  rig.host.state();
  for (const auto& [format, bars] : kCases) {
    rig.host.set(var::kCamOutputFormatYuv, format);
    const tb::VideoFrame frame = show(rig, kBarsPattern);
    for (int bar = 0; bar < 8; ++bar) {
      for (int c = 0; c < 3; ++c)
        EXPECT_NEAR(ycbcr_at(frame, 16 * bar + 8)[c], bars[bar][c], 1)
            << "format " << format << ", bar " << bar;
    }
  }
}

TEST(TestPatterns, TheFlatFieldHasTheHostsColourRightToTheBorders) {
  Rig rig(std::nullopt);
  rig.host.state();
  rig.host.set(var::kCamModeTestPatternRed, 0);
  rig.host.set(var::kCamModeTestPatternGreen, 0);
  const tb::VideoFrame frame = show(rig, kFlatPattern);
  for (size_t n = 0; n < frame.pixels.size(); ++n)
    ASSERT_EQ(frame.pixels[n], (n % 2 == 0 ? 240 : 110) << 8 | 41);
}

TEST(TestPatterns, ChangeConfigLetsTheFrameInProgressFinish) {
  Rig rig(std::nullopt);
  set_quick_window(rig.host, 16, 336);
  rig.host.set(var::kCamModeSelect, 2);
  ASSERT_EQ(rig.host.change_config(), Result::kOk);
  rig.chip->wait(2'000'000'000);
  rig.host.set(var::kCamModeTestPatternSelect, kRampPattern);
  ASSERT_EQ(rig.host.change_config(), Result::kOk);
  EXPECT_EQ(rig.pixels_checked(), 16 * 336);
  EXPECT_EQ(rig.host.get(var::kIfpFramesLost), 0);
}

TEST(TestPatterns, RunAtTheFrameRateThatTheVariablesGive) {
  Rig rig(std::nullopt);
  show(rig, kRampPattern);
  rig.chip->next_frame();
  const uint64_t start = rig.chip->picoseconds();
  rig.chip->next_frame();
  EXPECT_NEAR((rig.chip->picoseconds() - start) * 1e-6, 362 * 1650 / 74.25, 1);
}

}  // namespace
}  // namespace ifp::test
