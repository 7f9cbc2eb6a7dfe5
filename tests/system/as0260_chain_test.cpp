// Two AS0260s, the first one's CHAIN on the second one's SADDR.

#include "tests/system/as0260.h"

namespace ifp::test {
namespace {

using namespace as0260;

ON_BOTH_ENGINES(As0260Chain);

// Later than either host has finished.
constexpr uint64_t kReady = 120 * kMillisecond;

void prepare(Board& board, uint16_t chain_control, uint8_t autosync) {
  set_quick_as0260(board.host);
  board.host.set(kPadControl, kPadControlChainOutput);
  board.host.set(kChainControl, chain_control);
  board.host.set(kAutosyncMode, autosync);
}

void wait_until(Board& board, uint64_t time) {
  ASSERT_LT(board.chip->picoseconds(), time);
  board.chip->wait(time - board.chip->picoseconds());
}

struct Frame {
  uint64_t start;
  tb::ar0132::Exposure exposure;
};

std::vector<Frame> frames_of(Board& board, int count) {
  std::vector<Frame> frames;
  while (count-- > 0) {
    board.chip->next_frame();
    frames.push_back({board.chip->frame_start(), board.sensor.capture().exposure});
  }
  return frames;
}

TEST_P(As0260Chain, TheSecondStartsWithTheMasterAndTakesItsExposureAndColor) {
  constexpr uint16_t kSynchronised = kChainControlChainEnable | kChainControlSyncEnable;
  constexpr uint8_t kAutosync = kAutosyncModeEnable | kAutosyncModeUdi;
  Board master(GetParam(), as0260_with()), second(GetParam(), as0260_with());
  master.sensor.set_scene(tiled_scene(64, 48, {1.4F, 1, 0.5F}));
  master.sensor.set_light(4);

  prepare(master, kSynchronised | kChainControlMaster | 0x100, kAutosync);
  wait_until(master, kReady);
  ASSERT_EQ(master.host.change_config(), Result::kOk);
  const std::vector<Frame> led = frames_of(master, 10);

  second.chip->set_saddr(master.chip->chain());
  prepare(second, kSynchronised, kAutosync | kAutosyncModeSlave);
  ASSERT_EQ(second.host.change_config(), Result::kOk);
  wait_until(second, kReady);
  EXPECT_EQ(second.chip->frames(), 0);
  const std::vector<Frame> followed = frames_of(second, 10);

  for (size_t n = 0; n < led.size(); ++n) {
    EXPECT_NEAR(followed[n].start, led[n].start, kMicrosecond) << n;
    EXPECT_EQ(followed[n].exposure.rows, led[n].exposure.rows) << n;
  }
  EXPECT_NE(led.back().exposure.rows, led.front().exposure.rows);
  EXPECT_LT(master.host.get(var::kIfpFrameKelvin), 5000);
  EXPECT_NEAR(second.host.get(var::kIfpFrameKelvin), master.host.get(var::kIfpFrameKelvin), 30);
}

}  // namespace
}  // namespace ifp::test
