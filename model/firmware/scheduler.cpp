#include "model/firmware/scheduler.h"

namespace ifp::firmware {

bool Scheduler::collect() {
  const uint32_t events = hardware_.read(Control::kEvents) & ~(kCommandWaiting | kSerialDone);
  hardware_.write(Control::kClearEvents, events);
  // As in the hardware: a start that is seen after an end belongs to the next frame.
  if (events & kFrameEnded) waiting_ &= ~kFrameStarted;
  waiting_ |= events;
  __atomic_signal_fence(__ATOMIC_SEQ_CST);
  return events != 0;
}

uint32_t Scheduler::take(uint32_t events) {
  collect();
  events &= waiting_;
  waiting_ &= ~events;
  return events;
}

void Scheduler::sleep(uint32_t longest) {
  const uint32_t start = now();
  hardware_.write(Control::kAlarm, start + longest);
  // An interrupt may have taken so long that the alarm was set too late to ring.
  if (collect() || now() - start > longest) return;
  hardware_.write(Control::kSleep, 1);
  collect();
}

void Scheduler::delay(uint32_t duration) {
  const uint32_t start = now();
  for (uint32_t passed = 0; passed <= duration; passed = now() - start) sleep(duration - passed);
}

}  // namespace ifp::firmware
