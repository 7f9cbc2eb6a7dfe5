// Commands 0x8Cxx: system events, and the sequences that they start.
#pragma once

#include <optional>

#include "model/firmware/commands/request.h"

namespace ifp::firmware {

class EventMonitor {
 public:
  static bool is_event(uint32_t code) { return code >= 1 && code <= kSystemEvents; }

  EventMonitor() { sequences_.fill(kNoSequence); }

  Result execute(Request& request);
  Result associate(uint32_t event, uint16_t sequence);

  // For the main loop.
  void signal(SystemEvent event);
  // It changes whenever the event is signalled.
  uint8_t count(uint32_t event) const { return counts_[event - 1]; }
  // The sequence of an event that has been signalled. Several signals may start it only once.
  std::optional<uint16_t> next_sequence();

 private:
  std::array<uint16_t, kSystemEvents> sequences_;
  std::array<uint8_t, kSystemEvents> counts_{};
  uint32_t due_ = 0;
  int last_served_ = 0;
};

}  // namespace ifp::firmware
