// The time and the stack that the AS0260's firmware takes on the soft CPU.

#include "tests/system/as0260.h"

namespace ifp::test {
namespace {

using namespace as0260;

TEST(As0260Budget, TheBusiestFrameFits120ASecondAndTheStackItsRoom) {
  Board board(Engine::kRtl, as0260_with());
  tb::Host& host = board.host;
  set_quick_as0260(host, 64, 128);
  host.set(kCamSensorCfgFrameLengthLines, 375);
  host.set(kCamOutputFormat, kJpeg);
  host.set(kIfpJpegTargetBytes, 1500);
  host.set(kAeRuleAlgo, 3);
  host.set(kCamHueAngle, 5);
  host.set(kLlMode, kLlModeFadeToBlack);
  host.set(kCamLlStartContrastGradient, 40);
  host.set(kIfpMiddleLensFalloff, 300);
  host.set(kIfpWarmLensFalloff, 500);
  host.set(kIfpMiddleLensShape, 20);
  host.set(var::kIfpAeJump, 0xFFFF);
  ASSERT_EQ(host.change_config(), Result::kOk);

  uint64_t most = 0;
  board.chip->next_frame();
  for (int frame = 0; frame < 10; ++frame) {
    board.sensor.set_scene(tiled_scene(64, 128, {1 + frame / 10.0F, 1, 1 - frame / 15.0F}));
    board.sensor.set_light(frame % 2 == 0 ? 0.2 : 2);
    const uint64_t before = board.rtl->cpu_use().clocks_awake;
    board.chip->next_frame();
    most = std::max(most, board.rtl->cpu_use().clocks_awake - before);
  }
  const int stack = board.rtl->cpu_use().stack_bytes;
  std::printf("busiest frame: %.2f ms at 48 MHz; deepest stack: %d bytes\n", most / 48e3, stack);
  // On a board's 45 MHz.
  EXPECT_LT(most, 45'000'000 / 120);
  EXPECT_EQ(host.get(var::kMonFrameCount), 10);
  EXPECT_LT(stack, 12 * 1024 - 400) << "an interrupt may come on top";
}

}  // namespace
}  // namespace ifp::test
