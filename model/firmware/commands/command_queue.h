// The host's commands, in order. Each is copied as its doorbell rings, so a host that does not wait
// for results loses none. Use it in the interrupt, or under Uninterrupted.
#pragma once

#include "model/firmware/commands/request.h"
#include "model/firmware/hardware.h"

namespace ifp::firmware {

class CommandQueue {
 public:
  CommandQueue(Hardware& hardware, Variables& variables)
      : hardware_(hardware), variables_(variables) {}

  // Takes the waiting command. One that finds the queue full ends in EBUSY.
  void take();

  // The oldest, or null.
  Request* front() { return count_ != 0 ? &requests_[first_] : nullptr; }

  // Ends the oldest. The host sees the result only of its latest command, and a response only if it
  // has not written to the pool since.
  void finish(Result result);

 private:
  static constexpr unsigned kDepth = 8;

  Hardware& hardware_;
  Variables& variables_;
  std::array<Request, kDepth> requests_;
  unsigned first_ = 0;
  unsigned count_ = 0;
  unsigned silenced_ = 0;  // the oldest so many have lost the pool
  bool overflowed_ = false;
};

}  // namespace ifp::firmware
