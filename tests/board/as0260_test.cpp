// The ECPIX-5's AS0260, whose lanes share the parallel port's pins.

#include "tests/system/as0260.h"

#include "Vecpix5_as0260/Vecpix5_as0260.h"
#include "tests/board/drop_in.h"

namespace ifp::test {
namespace {

void start_bars(tb::Host& host) {
  set_quick_as0260(host);
  host.set(as0260::kCamModeSelect, 2);
  host.set(as0260::kCamPortOutputControl, kTwoLanes);
  ASSERT_EQ(host.change_config(), Result::kOk);
}

TEST(DropInBoard, Ecpix5SendsTheAs0260sLanes) {
  tb::Ar0132 sensor(tiled_scene(64, 48));
  tb::SpiMemory memory(*tb::find_spi_part("M25P05A"), {});
  DropIn<Vecpix5_as0260> board(45e6, sensor, memory);
  auto& pins = board.pins;
  pins.gpio_low_i = pins.locked_i = 1;

  tb::Csi2Receiver receiver;
  int frames = 0;
  board.watch_lanes = [&] {
    const auto high_speed = static_cast<uint8_t>(pins.lanes_o >> 6 & 7);
    if (high_speed != 0) ASSERT_EQ(pins.video_o >> 16, pins.core_clk_i ? 0 : 4) << "PIXCLK_OUT";
    if (pins.core_clk_i) return;
    frames += receiver.clock({static_cast<uint8_t>(pins.lanes_o & 63), high_speed,
                              static_cast<uint16_t>(pins.video_o), pins.lanes_o >> 9 != 0});
  };
  board.wait(20 * kMicrosecond);
  tb::Host host(board, ChipId::kAs0260);
  start_bars(host);
  for (int n = 0; n < 300 && frames == 0; ++n) board.wait(100 * kMicrosecond);

  Board model(Engine::kModel, as0260_with(tb::usual_core_hz(ChipId::kAs0260)));
  start_bars(model.host);
  Bytes received;
  for (const tb::Csi2Line& line : receiver.frame().lines)
    received.insert(received.end(), line.bytes.begin(), line.bytes.end());
  EXPECT_EQ(received, tb::captured_bytes(model.chip->next_frame()));
}

}  // namespace
}  // namespace ifp::test
