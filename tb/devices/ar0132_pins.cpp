#include "tb/devices/ar0132_pins.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "tb/devices/time.h"

namespace ifp::tb {
namespace {

constexpr int kRecoveryCycles = 150000;  // of EXTCLK
constexpr int kAbortClocks = 16;         // so that a receiver sees FV fall before the clock stops
constexpr int kTriggerRows = 8;          // from TRIGGER to FV, besides the exposure
constexpr int kIdleClocks = 1024;
constexpr int kFrameValidMargin = SensorTiming::kFrameValidMargin;

}  // namespace

Ar0132Pins::Ar0132Pins(Ar0132& sensor, uint8_t address7)
    : sensor_(sensor), port_(sensor, address7, [this](uint64_t now) {
        abort_frame();
        start_recovery(now);
      }) {}

void Ar0132Pins::set_reset_bar(bool level, uint64_t now) {
  if (level == reset_bar_) return;
  reset_bar_ = level;
  if (level) return start_recovery(now);
  sensor_.reset();
  abort_frame();
  target_.abandon();
  port_.ignore_until(kNever);
}

void Ar0132Pins::set_extclk(bool running, uint64_t now) {
  if (running == extclk_) return;
  extclk_ = running;
  if (running) return resume_recovery(now);
  recovery_left_ -= std::min(recovery_left_, now - recovery_resumed_);
  target_.abandon();
  port_.ignore_until(kNever);
}

void Ar0132Pins::start_recovery(uint64_t now) {
  recovery_left_ = std::llround(1.0 * kRecoveryCycles * kSecond / sensor_.options().extclk_hz);
  resume_recovery(now);
}

void Ar0132Pins::resume_recovery(uint64_t now) {
  recovery_resumed_ = now;
  if (reset_bar_ && extclk_) port_.ignore_until(now + recovery_left_);
}

void Ar0132Pins::set_trigger(bool level) {
  // A pulse that no clock could have seen must not start a frame long afterwards.
  if (level && !trigger_ && clock_running()) trigger_rose_ = true;
  trigger_ = level;
}

bool Ar0132Pins::serial(bool scl, bool sda, uint64_t now) {
  if (reset_bar_) timing_check_.observe(scl, sda, now);
  return target_.update(scl, sda, now);
}

uint64_t Ar0132Pins::programmed_period() const {
  return std::llround(kSecond / sensor_.timing().pixel_clock_hz);
}

uint64_t Ar0132Pins::clocks_to_next_change() const {
  if (!clock_running()) return kIdleClocks;
  if (phase_ >= Phase::kLead) return frame_clocks_left() + 1;
  if (fv_) return 1;  // a reset has cut the frame short

  const int64_t to_next_phase = clocks_left_ + 1;
  if (frame_is_due() || !enabled()) return to_next_phase;
  if (sensor_.streaming()) return to_next_phase + sensor_.timing().blanking_clocks();
  const bool trigger_seen = clocks_left_ == 0 ? triggered() : trigger_;
  return to_next_phase + (trigger_seen ? trigger_delay() : kIdleClocks);
}

int64_t Ar0132Pins::frame_clocks_left() const {
  if (phase_ == Phase::kTrail) return clocks_left_;
  const int64_t line_to_come = phase_ == Phase::kLine ? 0 : timing_.width;
  return clocks_left_ + line_to_come + int64_t{lines_left_ - 1} * timing_.line_length +
         kFrameValidMargin;
}

SensorPins Ar0132Pins::skip(uint64_t clocks) {
  if (clocks == 0) throw std::invalid_argument("the sensor skips at least one clock");
  // The first clock of each phase and the very last are real; those between decide nothing.
  while (extclk_ && clocks > 1) {
    clock();
    --clocks;
    const bool idle = phase_ == Phase::kStopped || phase_ == Phase::kArmed;
    const uint64_t passed = idle ? clocks - 1 : std::min<uint64_t>(clocks - 1, clocks_left_);
    if (!idle) clocks_left_ -= passed;
    if (phase_ == Phase::kLine) pixel_ += passed;
    clocks_at_this_rate_ += passed;
    clocks -= passed;
  }
  return clock();
}

// Whether the phase in progress ends with FV rising.
bool Ar0132Pins::frame_is_due() const {
  if (phase_ == Phase::kTriggered) return enabled();
  return phase_ == Phase::kFrameBlanking && sensor_.streaming();
}

int64_t Ar0132Pins::trigger_delay() const {
  return int64_t{sensor_.exposure_rows() + kTriggerRows} * sensor_.timing().line_length;
}

void Ar0132Pins::enter(Phase phase, int64_t clocks) {
  phase_ = phase;
  clocks_left_ = clocks;
}

void Ar0132Pins::next_phase() {
  switch (phase_) {
    case Phase::kStopped:
    case Phase::kArmed:
    case Phase::kAborted:
    case Phase::kFrameBlanking:
    case Phase::kTriggered:
      return frame_is_due() ? start_frame() : leave_idle();
    case Phase::kLead:
    case Phase::kLineBlanking:
      return enter(Phase::kLine, timing_.width);
    case Phase::kLine:
      if (--lines_left_ == 0) return enter(Phase::kTrail, kFrameValidMargin);
      return enter(Phase::kLineBlanking, timing_.line_length - timing_.width);
    case Phase::kTrail:
      return end_frame();
  }
}

void Ar0132Pins::follow_pll() {
  const double rate_hz = sensor_.timing().pixel_clock_hz;
  period_ = programmed_period();
  if (rate_hz == rate_hz_) return;
  rate_set_seconds_ += clocks_at_this_rate_ / rate_hz_;
  clocks_at_this_rate_ = 0;
  rate_hz_ = rate_hz;
}

void Ar0132Pins::leave_idle() {
  if (sensor_.streaming()) return start_blanking(Phase::kFrameBlanking);
  follow_pll();
  if (triggered()) return enter(Phase::kTriggered, trigger_delay());
  enter(sensor_.armed() ? Phase::kArmed : Phase::kStopped, 1);
}

void Ar0132Pins::end_frame() {
  if (!sensor_.armed()) return start_blanking(Phase::kFrameBlanking);
  trigger_ ? start_blanking(Phase::kTriggered) : leave_idle();
}

void Ar0132Pins::start_blanking(Phase phase) {
  follow_pll();
  enter(phase, sensor_.timing().blanking_clocks());
}

void Ar0132Pins::start_frame() {
  follow_pll();
  timing_ = sensor_.timing();
  const BayerImage& frame =
      sensor_.next_frame_at(rate_set_seconds_ + clocks_at_this_rate_ / rate_hz_);
  pixel_ = frame.pixels.data();
  lines_left_ = frame.height;
  enter(Phase::kLead, kFrameValidMargin);
  if (on_frame) on_frame(frame);
}

void Ar0132Pins::abort_frame() {
  if (phase_ != Phase::kStopped) enter(Phase::kAborted, kAbortClocks);
}

}  // namespace ifp::tb
