// The AS0260's formats and modes, as a host sets and receives them.

#include "model/jpeg/format.h"
#include "tb/devices/csi2_pixels.h"
#include "tests/support/bars.h"
#include "tests/system/as0260.h"

namespace ifp::test {
namespace {

using namespace as0260;

ON_BOTH_ENGINES(As0260Formats);

struct Format {
  uint16_t word;
  uint8_t packing;
  tb::Packing on_mipi;
  int data_type;
};

constexpr Format kFormats[] = {{kYuv, 0, tb::Packing::kNone, tb::kCsi2Yuv422},
                               {kYuv, 1, tb::Packing::kM420, 0x30},
                               {kYuv, 2, tb::Packing::kNone, tb::kCsi2Raw8},
                               {kRgb, 0, tb::Packing::kNone, tb::kCsi2Rgb565},
                               {kRgb | 0x1000, 0, tb::Packing::kNone, tb::kCsi2Rgb555},
                               {kRgb | 0x2000, 0, tb::Packing::kNone, tb::kCsi2Rgb444},
                               {kProcessedBayer, 0, tb::Packing::kRaw10, tb::kCsi2Raw10},
                               {kProcessedBayer, 1, tb::Packing::kRaw8, tb::kCsi2Raw8},
                               {kBayer, 2, tb::Packing::kEightPlusTwo, 0x30},
                               {kJpeg, 0, tb::Packing::kJpeg, 0x30}};

// Whether each channel of each bar is in the right half of its range.
void expect_bars_roughly(const tb::VideoFrame& frame) {
  const Picture picture = tb::decode_picture(tb::unpacked(frame));
  for (int bar = 0; bar < 8; ++bar) {
    const int x = 16 * bar + 8;
    if (const auto* color = std::get_if<ColorImage>(&picture)) {
      for (int c = 0; c < 3; ++c)
        EXPECT_NEAR((*color)(x, 8)[c], 255 * kBarColors[bar][c], 20) << bar;
    } else if (const auto& grey = std::get<BayerImage>(picture);
               frame.format.pixels == tb::Pixels::kLuma) {
      EXPECT_NEAR(grey(x, 8), 255 * bar_luma(bar, false), 2) << bar;
    } else {
      EXPECT_EQ(grey(x, 8) >> (grey.bits - 1), kBarColors[bar][1]) << "the first site is green";
    }
  }
}

void show_each_format(Board& board, uint16_t port) {
  set_quick_as0260(board.host, 128, 16);
  board.host.set(kCamModeSelect, 2);
  board.host.set(kCamPortOutputControl, port);
  for (const Format& format : kFormats) {
    SCOPED_TRACE(testing::Message() << std::hex << format.word << " " << int{format.packing});
    board.host.set(kCamOutputFormat, format.word);
    board.host.set(kIfpPacking, format.packing);
    ASSERT_EQ(board.host.change_config(), Result::kOk);
    const tb::VideoFrame frame = board.chip->next_frame();
    EXPECT_EQ(size_of(frame), std::pair(128, 16));
    expect_bars_roughly(frame);
    if (port == kParallel) continue;
    EXPECT_EQ(frame.format.packing, format.on_mipi);
    if (board.rtl != nullptr)
      EXPECT_EQ(board.rtl->link().frame().lines.at(0).data_type, format.data_type);
  }
}

TEST_P(As0260Formats, EachShowsTheBarsOnTheParallelPort) {
  Board board(GetParam(), as0260_with());
  show_each_format(board, kParallel);
}

TEST_P(As0260Formats, EachShowsTheBarsOnMipi) {
  Board board(GetParam(), as0260_with());
  show_each_format(board, kTwoLanes);
}

TEST_P(As0260Formats, JpegKeepsToATargetSizeAndReportsEachFrame) {
  Board board(GetParam(), as0260_with());
  tb::Host& host = board.host;
  set_quick_as0260(host, 64, 48);
  host.set(kCamOutputFormat, kJpeg);
  host.set(kIfpJpegControl, kIfpJpegControlHeader | kIfpJpegControlStatus);
  host.set(kIfpJpegScale, 16);
  host.set(kIfpJpegTargetBytes, 1000);
  ASSERT_EQ(host.change_config(), Result::kOk);
  const size_t first = board.chip->next_frame().jpeg_file.size();
  for (int frame = 0; frame < 11; ++frame) board.chip->next_frame();
  const tb::VideoFrame frame = host.capture().words;
  board.chip->wait(6 * kMillisecond);
  EXPECT_GT(first, 2000);
  EXPECT_NEAR(host.get(kIfpJpegLength), 1000, 100);
  EXPECT_EQ(host.get(kIfpJpegStatus), kJpegWhole);
  EXPECT_EQ(frame.jpeg_flags, kJpegWhole);
  EXPECT_GT(host.get(kIfpJpegNextScale), 16);
  EXPECT_EQ(size_of(frame), std::pair(64, 48));
}

TEST_P(As0260Formats, AJpegFrameTooLargeForItsSpoofFrameIsFlaggedAndTheTablesRecover) {
  Board board(GetParam(), as0260_with());
  tb::Host& host = board.host;
  set_quick_as0260(host, 64, 48);
  host.set(kCamOutputFormat, kJpeg);
  host.set(kIfpJpegControl, kIfpJpegControlSpoof | kIfpJpegControlStatus);
  host.set(kIfpJpegLineBytes, 100);
  host.set(kIfpJpegSpoofLines, 12);
  host.set(kIfpJpegScale, 16);
  host.set(kIfpJpegTargetBytes, 1000);
  ASSERT_EQ(host.change_config(), Result::kOk);
  EXPECT_EQ(board.chip->next_frame().jpeg_flags, kJpegOversize);
  int frames = 0;
  while (board.chip->next_frame().jpeg_flags != kJpegWhole) ASSERT_LT(++frames, 10);
  EXPECT_TRUE(host.get(var::kIfpFaults) & var::kIfpFaultsOutputMissed);
}

TEST(As0260Engines, GiveTheSameFramesOfABinnedTiltedAndTintedScene) {
  Board model(Engine::kModel, as0260_with()), rtl(Engine::kRtl, as0260_with());
  for (Board* board : {&model, &rtl}) {
    tb::Host& host = board->host;
    set_quick_as0260(host, 72, 56);
    host.set(kCamSensorControlReadMode, 0x13);
    for (const auto size : {kCamCropWindowWidth, kCamOutputWidth}) host.set(size, 32);
    host.set(kCamCropWindowHeight, 24);
    host.set(kCamOutputHeight, 16);
    host.set(kCamScaleVerticalTcPercentage, 20 * 256);
    host.set(kCamHueAngle, -15);
    host.set(kAeRuleAlgo, 3);
    host.set(kCamOutputFormat, kJpeg);
    host.set(kCamPortOutputControl, kOneLane);
    ASSERT_EQ(host.change_config(), Result::kOk);
  }
  for (int frame = 0; frame < 8; ++frame)
    ASSERT_EQ(rtl.chip->next_frame().jpeg_file, model.chip->next_frame().jpeg_file) << frame;
}

}  // namespace
}  // namespace ifp::test
