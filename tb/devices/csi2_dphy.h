// A D-PHY receiver at the byte clock: follows each lane's states, times them, and gives the bursts.
#pragma once

#include <array>
#include <cstdint>
#include <limits>
#include <stdexcept>
#include <string>
#include <vector>

namespace ifp::tb {

class Csi2Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// As the ports of ifp_csi2. Lanes 0 and 1 carry data, and lane 2 the clock.
struct DphyPins {
  uint8_t lp = 0;      // two bits a lane, Dp over Dn
  uint8_t hs = 0;      // a bit a lane
  uint16_t bytes = 0;  // a byte a data lane, whose bit 0 goes first
  bool toggles = false;

  bool operator==(const DphyPins&) const = default;
};

// For each lane that took part, its bytes between the sync byte and the trail.
using LaneBytes = std::vector<std::vector<uint8_t>>;

enum class DphyTime {
  kLpx,
  kRest,  // LP-11 that follows neither high speed nor power-up; and the ultra-low-power state
  kHsPrepare,
  kHsPrepareAndZero,
  kHsTrail,
  kHsExit,
  kClkPrepare,
  kClkPrepareAndZero,
  kClkPre,
  kClkPost,
  kClkTrail,
  kInit,
  kWakeup,
  kCount
};

class DphyReceiver {
 public:
  // In byte clocks.
  struct Range {
    int64_t least = std::numeric_limits<int64_t>::max();
    int64_t most = 0;

    bool operator==(const Range&) const = default;
  };

  // With a clock of 0, times are measured but not judged. Start it while the lanes are at LP-00, or
  // as they first reach LP-11.
  explicit DphyReceiver(double byte_clock_hz) : hz_(byte_clock_hz) {}

  // True as a burst ends. Throws Csi2Error for a state or a time that the standard forbids.
  bool clock(const DphyPins& pins) {
    ++now_;
    return (pins != pins_ || (pins.hs & 3) != 0) && follow(pins);
  }

  const LaneBytes& burst() const { return burst_; }
  int64_t bursts() const { return bursts_; }
  Range measured(DphyTime time) const { return measured_[static_cast<int>(time)]; }

  // Every lane is in the ultra-low-power state, or has not yet been powered.
  bool asleep() const;
  int clock_starts() const { return clock_starts_; }

 private:
  static constexpr int kClock = 2;
  enum Level { kLp00, kLp01, kLp10, kLp11, kHigh, kToggling };
  enum State { kOff, kWaking, kStop, kRequest, kPrepare, kBurst, kRun, kTrail, kEscape, kUlps };

  struct Lane {
    State state = kOff;
    Level level = kLp00;
    int64_t since = 0;                     // when it took that level
    DphyTime stop_time = DphyTime::kInit;  // that its next LP-11 must last
    int64_t prepare = 0;
    int escape_states = 0;
    int marks = 0;  // the latest in bit 0
    std::vector<uint8_t> bytes;
    int64_t sync_at = 0;
  };

  bool follow(const DphyPins& pins);
  Level level_of(const DphyPins& pins, int lane) const;
  // `n` is the lane.
  void change(int n, Level level);
  void escape(int n, Level level);
  void start_burst(int n);
  void strip_burst(int n);
  void stop_clock();
  bool gather();
  bool data_lanes_busy() const;
  void measure(int lane, DphyTime time, int64_t clocks);
  [[noreturn]] void fail(int lane, const std::string& what) const;

  double hz_;
  int64_t now_ = 0;
  int64_t burst_ended_ = -1;  // negative if there has been none since the clock started
  int64_t bursts_ = 0;
  int clock_starts_ = 0;
  DphyPins pins_;
  std::array<Lane, 3> lanes_;
  LaneBytes burst_;
  std::array<Range, static_cast<int>(DphyTime::kCount)> measured_;
};

}  // namespace ifp::tb
