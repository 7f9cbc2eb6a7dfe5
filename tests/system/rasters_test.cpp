// SMPTE 296M and interlaced BT.656. On the RTL, the receiver holds every word to the standard.

#include "tests/support/bars.h"
#include "tests/system/board.h"

namespace ifp::test {
namespace {

ON_BOTH_ENGINES(Rasters);

void choose_raster(tb::Host& host, int framing) {
  host.set(var::kCamFrameScanControl, framing == k525Framing ? 0 : framing == k625Framing ? 2 : 1);
  if (framing < k525Framing) host.set(var::kIfpOutputSync, framing);
}

void start(Board& board, int framing, int width, int height) {
  board.host.state();
  board.host.set_window(width, height);
  choose_raster(board.host, framing);
  ASSERT_EQ(board.host.change_config(), Result::kOk);
}

bool has_picture(const tb::VideoFrame& frame) { return tb::mean_level(frame) > 0; }

TEST_P(Rasters, EachCarriesColourBarsAtItsExactRate) {
  struct Case {
    int framing, width, rows;
    double fields_a_second;
  };
  Board board(GetParam(), {.sensor = false});
  board.host.state();
  board.host.set(var::kCamModeSelect, 2);
  for (const Case& raster : {Case{k720p60Framing, 1280, 720, 60},
                             {k720p50Framing, 1280, 720, 50},
                             {k720p30Framing, 1280, 720, 30},
                             {k720p25Framing, 1280, 720, 25},
                             {k525Framing, 720, 244, 60 / 1.001},
                             {k625Framing, 720, 288, 50}}) {
    SCOPED_TRACE(raster.framing);
    start(board, raster.framing, 64, 16);
    const tb::VideoFrame frame = board.chip->next_frame();
    const bool interlaced = raster.width == 720;
    EXPECT_EQ(frame.format.bus_bits, interlaced ? 8 : 20);
    EXPECT_EQ(frame.format.encoding.bt709, !interlaced);
    ASSERT_EQ(std::pair(tb::pixel_width(frame), frame.height),
              std::pair(raster.width, raster.rows));
    expect_bars(frame, raster.width / 2 - 32, 64, raster.rows / 2);
    if (raster.fields_a_second < 40) continue;  // the same counters, and slow to simulate

    const uint64_t first = board.chip->frame_start();
    for (int field = 1; field <= 1 + interlaced; ++field)
      EXPECT_EQ(board.chip->next_frame().field, interlaced * field % 2);
    EXPECT_NEAR((1.0 + interlaced) * tb::kSecond / (board.chip->frame_start() - first),
                raster.fields_a_second, 0.01);
  }
  EXPECT_EQ(board.host.get(var::kIfpFaults), var::kIfpFaultsReset | var::kIfpFaultsRestarted);
}

TEST_P(Rasters, AScaledSceneFillsBothFields) {
  Board board(GetParam());
  board.host.state();
  board.host.set(var::kCamOutputWidth, 720);
  board.host.set(var::kCamOutputHeight, 487);
  board.host.set(var::kIfpOutputBus, 10);
  choose_raster(board.host, k525Framing);
  ASSERT_EQ(board.host.change_config(), Result::kOk);
  board.host.wait_for_lock();
  board.host.set(var::kIfpFaults, 0);
  const tb::VideoFrame first = board.host.capture().words;
  const tb::Planes422 planes = tb::decode_planes(tb::weave(first, board.host.capture().words));
  ASSERT_EQ(planes.y.height, 487);
  for (const int row : {0, 1, 485, 486}) EXPECT_GT(planes.y(700, row), 100) << row;
  EXPECT_EQ(board.host.get(var::kIfpFaults), 0);
}

TEST(RastersRtl, StayLockedToADriftingSensorAndLegalWhenItStops) {
  Board board(Engine::kRtl);
  board.rtl->set_pixel_clock_rate(1.0005);
  start(board, k720p60Framing, 32, 96);
  board.host.wait_for_lock();
  EXPECT_EQ(board.host.get(var::kIfpFaults), var::kIfpFaultsReset | var::kIfpFaultsOutputMissed)
      << "the first frame comes out of step";
  board.host.set(var::kIfpFaults, 0);
  // Left alone, it would be nearly four lines early by the end.
  for (int frame = 0; frame < 10; ++frame) ASSERT_TRUE(has_picture(board.chip->next_frame()));
  EXPECT_EQ(board.host.get(var::kIfpFaults), 0);

  board.rtl->set_pixel_clock_rate(0);
  EXPECT_EQ(board.frames_in(55 * kMillisecond), 3);
  EXPECT_EQ(board.host.get(var::kIfpFaults), var::kIfpFaultsNoFrames);
  EXPECT_EQ(board.host.get(var::kIfpRaster), var::kIfpRasterRunning);

  board.rtl->set_pixel_clock_rate(1);
  constexpr uint16_t kFrameCount = 0x303A;
  const int before = board.sensor.read(kFrameCount);
  while (!has_picture(board.chip->next_frame()) && board.sensor.read(kFrameCount) < before + 5) {
  }
  EXPECT_EQ(board.sensor.read(kFrameCount) - before, 2);
}

TEST(RastersRtl, EndOnAWholeFrameAfterASoftReset) {
  Board board(Engine::kRtl, {.sensor = false});
  board.host.state();
  board.host.set(var::kCamModeSelect, 2);
  start(board, k625Framing, 32, 500);
  board.chip->wait(9 * kMillisecond);
  board.host.write(reg::kResetAndMiscControl.address, 2, 1);
  EXPECT_EQ(board.frames_in(33 * kMillisecond), 2);
  EXPECT_FALSE(board.rtl->other_outputs().video_active);
  board.host.set(var::kCamModeSelect, 2);
  board.stream();
  EXPECT_EQ(board.host.capture().words.width, 32);
}

}  // namespace
}  // namespace ifp::test
