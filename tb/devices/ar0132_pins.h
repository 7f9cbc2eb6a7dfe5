// The simulated sensor at its pins. Times are in picoseconds.
#pragma once

#include <functional>

#include "tb/devices/ar0132.h"
#include "tb/devices/ar0132_serial.h"
#include "tb/devices/i2c_target.h"
#include "tb/devices/i2c_timing.h"

namespace ifp::tb {

struct SensorPins {
  bool fv = false;
  bool lv = false;
  uint16_t data = 0;

  bool operator==(const SensorPins&) const = default;
};

class Ar0132Pins {
 public:
  static constexpr uint8_t kAddress = 0x10;
  static constexpr uint8_t kAlternateAddress = 0x18;

  // Starts out of reset and ready.
  explicit Ar0132Pins(Ar0132& sensor, uint8_t address7 = kAddress);
  Ar0132Pins(const Ar0132Pins&) = delete;
  Ar0132Pins& operator=(const Ar0132Pins&) = delete;

  void set_reset_bar(bool level, uint64_t now);

  // Without EXTCLK the sensor is deaf and stands still, even in mid-frame or in mid-recovery.
  void set_extclk(bool running, uint64_t now);

  // The next clock samples it, and sees even a pulse that has ended by then.
  void set_trigger(bool level);

  // Call whenever a wire changes. True while the sensor pulls SDA low.
  bool serial(bool scl, bool sda, uint64_t now);
  int timing_violations() const { return timing_check_.violations(); }
  const std::string& first_timing_violation() const { return timing_check_.first_violation(); }

  // While armed, and from stream on until the vertical blanking after the last frame has passed.
  bool clock_running() const { return extclk_ && (phase_ != Phase::kStopped || enabled()); }
  uint64_t clock_period() const {
    return phase_ == Phase::kStopped ? programmed_period() : period_;
  }

  // One pixel clock: the levels at its rising edge.
  SensorPins clock() {
    if (!extclk_) return levels();
    if (clocks_left_ == 0) next_phase();
    --clocks_left_;
    ++clocks_at_this_rate_;
    trigger_rose_ = false;
    fv_ = phase_ >= Phase::kLead;
    if (phase_ == Phase::kLine) ++pixel_;
    return levels();
  }

  // The clocks up to and including the one on which FV moves or the clock stops, or a modest number
  // if neither is in sight. Ask again after a write or a change on an input pin.
  uint64_t clocks_to_next_change() const;

  // As many calls of clock(), and the last one's result. Throws std::invalid_argument for none.
  SensorPins skip(uint64_t clocks);

  // Called as FV rises, with every row that will be sent.
  std::function<void(const BayerImage&)> on_frame;

 private:
  enum class Phase {
    kStopped,
    kArmed,
    kAborted,
    kFrameBlanking,
    kTriggered,
    kLead,  // FV is high from here on
    kLine,
    kLineBlanking,
    kTrail
  };

  // As the latest clock left them.
  SensorPins levels() const {
    if (phase_ == Phase::kLine) return {true, true, static_cast<uint16_t>(pixel_[-1])};
    return {fv_, false, 0};
  }

  bool enabled() const { return sensor_.streaming() || sensor_.armed(); }
  bool triggered() const { return sensor_.armed() && (trigger_ || trigger_rose_); }
  bool frame_is_due() const;
  int64_t trigger_delay() const;
  int64_t frame_clocks_left() const;
  uint64_t programmed_period() const;
  void enter(Phase phase, int64_t clocks);
  void next_phase();
  void follow_pll();
  void leave_idle();
  void end_frame();
  void start_blanking(Phase phase);
  void start_frame();
  void abort_frame();
  void start_recovery(uint64_t now);
  void resume_recovery(uint64_t now);

  Ar0132& sensor_;
  ar0132::SerialPort port_;
  I2cTarget target_{port_};
  I2cTimingCheck timing_check_;
  bool reset_bar_ = true;
  bool extclk_ = true;
  bool trigger_ = false;
  bool trigger_rose_ = false;  // since the last clock

  uint64_t recovery_left_ = 0;  // as of the time below
  uint64_t recovery_resumed_ = 0;

  // The lamp's time. Whole clocks are counted so that skip() rounds exactly as clock() does.
  double rate_set_seconds_ = 0;
  double rate_hz_ = sensor_.timing().pixel_clock_hz;
  uint64_t clocks_at_this_rate_ = 0;

  Phase phase_ = Phase::kStopped;
  int64_t clocks_left_ = 0;
  uint64_t period_ = 0;
  SensorTiming timing_;
  int lines_left_ = 0;
  const int32_t* pixel_ = nullptr;
  bool fv_ = false;
};

}  // namespace ifp::tb
