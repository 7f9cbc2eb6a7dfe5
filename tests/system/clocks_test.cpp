// The ends of the data sheet's ranges of clocks.

#include "tb/devices/video_decoder.h"
#include "tests/system/board.h"

namespace ifp::test {
namespace {

void expect_stream(Board& board, int width, int height, double rate) {
  ASSERT_EQ(board.host.change_config(), Result::kOk);
  board.host.set(var::kIfpFaults, 0);
  board.chip->next_frame();
  const uint64_t start = board.chip->frame_start();
  const tb::VideoFrame frame = board.chip->next_frame();
  EXPECT_EQ(std::pair(tb::pixel_width(frame), frame.height), std::pair(width, height));
  EXPECT_NEAR(1.0 * tb::kSecond / (board.chip->frame_start() - start), rate, rate / 100);
  EXPECT_EQ(board.host.get(var::kIfpFaults), 0);
}

// On the model, as the RTL only tells the firmware this frequency.
TEST(Clocks, ExtclkMayBeFrom6To30MHz) {
  for (const double hz : {6e6, 30e6}) {
    Board board(Engine::kModel, {.sensor_options = {.extclk_hz = hz}});
    set_quick_window(board.host, 32, 32);
    expect_stream(board, 32, 32, 1.0 * tb::kSecond / kQuickFrame);
  }
}

TEST(Clocks, TheCoreMayRunAt6MHz) {
  Board board(Engine::kRtl, {.core_hz = 6'000'000});
  set_quick_window(board.host, 32, 32);
  board.host.set(var::kCamSensorCfgPixclk, 6'000'000);
  board.host.set(var::kCamSensorCfgLineLengthPck, 420);
  expect_stream(board, 32, 32, 6e6 / 420 / 362);
  EXPECT_GE(board.scoreboard.compared().at("formatter"), 2 * 32 * 32);
}

TEST(Clocks, Hd30FitsOneWordAPixelAt37MHzOrTwoAt74) {
  for (const auto& [hz, bus_bits] :
       {std::pair(37'125'000U, 16), {74'250'000, 8}, {74'250'000, 10}}) {
    Board board(Engine::kModel, {.core_hz = hz});
    board.host.state();
    board.host.set_window(1280, 720);
    board.host.set(var::kCamSensorCfgPixclk, 37'125'000);
    board.host.set(var::kIfpOutputBus, bus_bits);
    expect_stream(board, 1280, 720, 30);
  }
}

}  // namespace
}  // namespace ifp::test
