#include "tb/harness/fiber.h"

namespace ifp::tb {
namespace {

constexpr size_t kStackBytes = 256 * 1024;

// makecontext can pass no pointer.
thread_local Fiber* resuming = nullptr;

}  // namespace

Fiber::Fiber(std::function<void()> body) : body_(std::move(body)), stack_(kStackBytes) {
  getcontext(&inside_);
  inside_.uc_stack.ss_sp = stack_.data();
  inside_.uc_stack.ss_size = stack_.size();
  makecontext(&inside_, enter, 0);
}

void Fiber::enter() {
  Fiber& self = *resuming;
  try {
    self.body_();
  } catch (...) {
    self.thrown_ = std::current_exception();
  }
  for (;;) self.yield();
}

void Fiber::resume() {
  resuming = this;
  swapcontext(&outside_, &inside_);
  if (thrown_) std::rethrow_exception(thrown_);
}

void Fiber::yield() { swapcontext(&inside_, &outside_); }

}  // namespace ifp::tb
