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

  // Call whenever a wire changes. True while the sensor pulls SDA low.
  bool serial(bool scl, bool sda, uint64_t now);
  int timing_violations() const { return timing_check_.violations(); }
  const std::string& first_timing_violation() const { return timing_check_.first_violation(); }

  // From stream on until the vertical blanking after the last frame has passed.
  bool clock_running() const { return phase_ != Phase::kStopped || sensor_.streaming(); }
  uint64_t clock_period() const {
    return phase_ == Phase::kStopped ? programmed_period() : period_;
  }

  // One pixel clock: the levels at its rising edge.
  SensorPins clock() {
    if (clocks_left_ == 0) next_phase();
    --clocks_left_;
    if (phase_ == Phase::kLine) return {true, true, static_cast<uint16_t>(*pixel_++)};
    return {phase_ >= Phase::kLead, false, 0};
  }

  // Called as FV rises.
  std::function<void(const BayerImage&)> on_frame;

 private:
  // FV is high from kLead on.
  enum class Phase { kStopped, kAborted, kFrameBlanking, kLead, kLine, kLineBlanking, kTrail };

  uint64_t programmed_period() const;
  void enter(Phase phase, int64_t clocks);
  void next_phase();
  void start_blanking();
  void start_frame();
  void abort_frame();
  void start_recovery(uint64_t now);

  Ar0132& sensor_;
  ar0132::SerialPort port_;
  I2cTarget target_{port_};
  I2cTimingCheck timing_check_;
  bool reset_bar_ = true;

  Phase phase_ = Phase::kStopped;
  int64_t clocks_left_ = 0;
  uint64_t period_ = 0;
  SensorTiming timing_;
  int lines_left_ = 0;
  const int32_t* pixel_ = nullptr;
};

}  // namespace ifp::tb
