#include "tb/devices/ar0132_pins.h"

#include <cmath>
#include <limits>

namespace ifp::tb {
namespace {

constexpr double kSecond = 1e12;
constexpr int kRecoveryCycles = 150000;  // of EXTCLK
constexpr int kFrameValidMargin = 6;     // clocks
constexpr int kAbortClocks = 16;         // so that a receiver sees FV fall before the clock stops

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
  port_.ignore_until(std::numeric_limits<uint64_t>::max());
}

void Ar0132Pins::start_recovery(uint64_t now) {
  port_.ignore_until(now + std::llround(kRecoveryCycles * kSecond / sensor_.options().extclk_hz));
}

bool Ar0132Pins::serial(bool scl, bool sda, uint64_t now) {
  if (reset_bar_) timing_check_.observe(scl, sda, now);
  return target_.update(scl, sda, now);
}

uint64_t Ar0132Pins::programmed_period() const {
  return std::llround(kSecond / sensor_.timing().pixel_clock_hz);
}

void Ar0132Pins::enter(Phase phase, int64_t clocks) {
  phase_ = phase;
  clocks_left_ = clocks;
}

void Ar0132Pins::next_phase() {
  switch (phase_) {
    case Phase::kStopped:
    case Phase::kAborted:
      return sensor_.streaming() ? start_blanking() : enter(Phase::kStopped, 1);
    case Phase::kFrameBlanking:
      return sensor_.streaming() ? start_frame() : enter(Phase::kStopped, 1);
    case Phase::kLead:
    case Phase::kLineBlanking:
      return enter(Phase::kLine, timing_.width);
    case Phase::kLine:
      if (--lines_left_ == 0) return enter(Phase::kTrail, kFrameValidMargin);
      return enter(Phase::kLineBlanking, timing_.line_length - timing_.width);
    case Phase::kTrail:
      return start_blanking();
  }
}

void Ar0132Pins::start_blanking() {
  period_ = programmed_period();
  const SensorTiming next = sensor_.timing();
  const int64_t line = next.line_length;
  const int64_t frame_valid = (next.height - 1) * line + next.width + 2 * kFrameValidMargin;
  enter(Phase::kFrameBlanking, next.frame_length * line - frame_valid);
}

void Ar0132Pins::start_frame() {
  period_ = programmed_period();
  timing_ = sensor_.timing();
  const BayerImage& frame = sensor_.next_frame();
  pixel_ = frame.pixels.data();
  lines_left_ = frame.height;
  enter(Phase::kLead, kFrameValidMargin);
  if (on_frame) on_frame(frame);
}

void Ar0132Pins::abort_frame() {
  if (phase_ != Phase::kStopped) enter(Phase::kAborted, kAbortClocks);
}

}  // namespace ifp::tb
