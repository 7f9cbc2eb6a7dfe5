// The RTL's CSI-2 transmitter, between a source and the receiver.
#pragma once

#include <deque>
#include <optional>

#include "Vcsi2/Vcsi2.h"
#include "tb/harness/simulation.h"
#include "tests/csi2/payloads.h"

namespace ifp::test {

// Far shorter than D-PHY allows.
inline constexpr Csi2Settings kQuickest = {1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0x1E, 1, 1, 1, 1};

// Each up to `most`.
Csi2Settings random_times(Random& random, int most);

class TransmitterBench {
 public:
  struct Step {
    bool frame_valid = false;
    bool line_valid = false;
    uint16_t data = 0;
    uint16_t line_bytes = 0;
  };

  // The steps of blanking around lines: always so many, or random if negative.
  static constexpr int kRandomGaps = -1;

  TransmitterBench();

  // Also gives a new receiver, which judges the times at that clock unless it is 0.
  void reset(double byte_clock_hz);
  // A word a clock, among random writes to other blocks.
  void load(const Csi2Settings& next);
  // Resets, loads, and waits until the lanes are ready.
  void start(Csi2Settings next, double byte_clock_hz = 0);

  // Gives the source a frame, which it plays as it is stepped.
  void offer(const Lines& lines, int gaps = kRandomGaps);
  // And checks the link's bursts against the model's, and its frames, once it is idle.
  void send(const std::vector<Lines>& offered, int gaps = kRandomGaps);

  void clock();
  void wait(int count);
  // Both throw if it takes too long.
  void wait_until(const std::function<bool()>& holds);
  void settle();

  Random random{test_seed()};
  tb::Simulation simulation{test_seed()};
  tb::Instance<Vcsi2> pins{simulation};
  std::optional<tb::Csi2Receiver> receiver;

  Csi2Settings settings;
  int frames_before = 0;
  std::deque<Step> steps;
  std::vector<tb::LaneBytes> bursts;
  std::vector<tb::Csi2Frame> frames;
  int64_t clocks = 0;
  int64_t stalls = 0;

 private:
  void tick();
  Step blank(bool frame_valid);

  std::minstd_rand noise_{test_seed()};
};

}  // namespace ifp::test
