// Time and events for the main loop, which sleeps whenever it waits.
#pragma once

#include "model/firmware/hardware.h"

namespace ifp::firmware {

class Scheduler {
 public:
  static constexpr uint32_t kLongestSleep = 1'000'000;

  explicit Scheduler(Hardware& hardware) : hardware_(hardware) {}

  // In microseconds, as are all times here. It wraps after 71 minutes.
  uint32_t now() { return hardware_.read(Control::kMicroseconds); }

  // Returns those of `events` that have happened since they were last taken.
  uint32_t take(uint32_t events);

  // Wakes the main loop, from the interrupt.
  void post() { hardware_.write(Control::kPost, 1); }

  // Until something new happens, or for at most that long. An event that has not been taken keeps.
  // What the interrupt has written is visible afterwards.
  void sleep(uint32_t longest = kLongestSleep);

  // The same, but not while one of `events` is waiting to be taken.
  void idle(uint32_t events, uint32_t longest) {
    if ((waiting_ & events) == 0) sleep(longest);
  }

  void delay(uint32_t duration);

 private:
  bool collect();

  Hardware& hardware_;
  uint32_t waiting_ = 0;
};

}  // namespace ifp::firmware
