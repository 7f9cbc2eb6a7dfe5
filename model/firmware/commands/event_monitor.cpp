#include "model/firmware/commands/event_monitor.h"

namespace ifp::firmware {

Result EventMonitor::execute(Request& request) {
  const uint32_t event = request.get(0, 2);
  if (request.command == Command::kSetEventAssociation) return associate(event, request.get(2, 2));
  if (request.command != Command::kGetEventAssociation) return Result::kNotSupported;
  if (!is_event(event)) return Result::kInvalid;
  if (sequences_[event - 1] == kNoSequence) return Result::kNoEntry;
  request.respond(2, 2, sequences_[event - 1]);
  return Result::kOk;
}

Result EventMonitor::associate(uint32_t event, uint16_t sequence) {
  if (!is_event(event)) return Result::kInvalid;
  sequences_[event - 1] = sequence;
  return Result::kOk;
}

void EventMonitor::signal(SystemEvent event) {
  const int index = static_cast<int>(event) - 1;
  ++counts_[index];
  if (sequences_[index] != kNoSequence) due_ |= 1U << index;
}

std::optional<uint16_t> EventMonitor::next_sequence() {
  // In turn, so that a sequence on every frame cannot starve the others.
  while (due_ != 0) {
    last_served_ = (last_served_ + 1) % kSystemEvents;
    if ((due_ >> last_served_ & 1) == 0) continue;
    due_ &= ~(1U << last_served_);
    if (const uint16_t sequence = sequences_[last_served_]; sequence != kNoSequence)
      return sequence;
  }
  return std::nullopt;
}

}  // namespace ifp::firmware
