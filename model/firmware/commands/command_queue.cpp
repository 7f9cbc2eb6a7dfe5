#include "model/firmware/commands/command_queue.h"

namespace ifp::firmware {

void CommandQueue::take() {
  const auto command = static_cast<Command>(hardware_.read(Control::kCommand));
  if (hardware_.read(Control::kPoolClaimed)) silenced_ = count_;
  hardware_.write(Control::kClearEvents, kCommandWaiting);

  overflowed_ = count_ == kDepth;
  if (overflowed_) return;
  Request& request = requests_[(first_ + count_++) % kDepth];
  request.command = command;
  request.response_bytes = 0;
  const volatile uint32_t* pool = &hardware_.variable_ram()[var::kCmdHandlerParamsPool.offset];
  for (uint8_t& byte : request.bytes) byte = *pool++;
}

void CommandQueue::finish(Result result) {
  const Request& request = requests_[first_];
  if (silenced_ != 0) {
    --silenced_;
  } else if (!hardware_.read(Control::kPoolClaimed)) {
    // If the host claims the pool meanwhile, the hardware drops the rest.
    for (int n = 0; n < request.response_bytes; ++n)
      variables_.store(var::kCmdHandlerParamsPool.offset + n, 1, request.bytes[n]);
  }
  first_ = (first_ + 1) % kDepth;
  if (--count_ != 0) return;
  hardware_.write(Control::kResult, static_cast<uint16_t>(overflowed_ ? Result::kBusy : result));
  hardware_.write(Control::kFinish, 1);
}

}  // namespace ifp::firmware
