#include "tb/harness/fiber.h"

// AddressSanitizer must be told of a change of stack. Without it these are null.
extern "C" {
// NOLINTBEGIN(bugprone-reserved-identifier,readability-identifier-naming)
[[gnu::weak]] void __sanitizer_start_switch_fiber(void** saved, const void* stack, size_t bytes);
[[gnu::weak]] void __sanitizer_finish_switch_fiber(void* saved, const void** stack, size_t* bytes);
}

namespace ifp::tb {
namespace {

auto* const kLeaveStack = __sanitizer_start_switch_fiber;
auto* const kEnterStack = __sanitizer_finish_switch_fiber;
// NOLINTEND(bugprone-reserved-identifier,readability-identifier-naming)

constexpr size_t kStackBytes = 256 * 1024;

// makecontext can pass no pointer.
thread_local Fiber* resuming = nullptr;

// AddressSanitizer prints a warning for swapcontext, whatever it has been told.
void switch_context(ucontext_t& from, const ucontext_t& to) {
  if (kLeaveStack == nullptr) {
    swapcontext(&from, &to);
    return;
  }
  volatile bool has_left = false;
  getcontext(&from);
  if (has_left) return;
  has_left = true;
  setcontext(&to);
}

}  // namespace

Fiber::Fiber(std::function<void()> body) : body_(std::move(body)), stack_(kStackBytes) {
  getcontext(&inside_);
  inside_.uc_stack.ss_sp = stack_.data();
  inside_.uc_stack.ss_size = stack_.size();
  makecontext(&inside_, enter, 0);
}

void Fiber::enter() {
  Fiber& self = *resuming;
  if (kEnterStack) kEnterStack(nullptr, &self.outer_stack_, &self.outer_bytes_);
  try {
    self.body_();
  } catch (...) {
    self.thrown_ = std::current_exception();
  }
  for (;;) self.yield();
}

void Fiber::resume() {
  resuming = this;
  void* saved = nullptr;
  if (kLeaveStack) kLeaveStack(&saved, stack_.data(), stack_.size());
  switch_context(outside_, inside_);
  if (kEnterStack) kEnterStack(saved, nullptr, nullptr);
  if (thrown_) std::rethrow_exception(thrown_);
}

void Fiber::yield() {
  void* saved = nullptr;
  if (kLeaveStack) kLeaveStack(&saved, outer_stack_, outer_bytes_);
  switch_context(inside_, outside_);
  if (kEnterStack) kEnterStack(saved, &outer_stack_, &outer_bytes_);
}

}  // namespace ifp::tb
