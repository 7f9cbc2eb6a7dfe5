// A function with a stack of its own, which lets the firmware block while the model's time runs.
#pragma once

#include <ucontext.h>

#include <exception>
#include <functional>
#include <vector>

namespace ifp::tb {

// The function never returns, and its stack is dropped without unwinding: it must own nothing.
class Fiber {
 public:
  explicit Fiber(std::function<void()> body);
  Fiber(const Fiber&) = delete;
  Fiber& operator=(const Fiber&) = delete;

  // From outside: runs it until it yields. Throws whatever it has thrown.
  void resume();

  // From inside.
  void yield();

 private:
  static void enter();

  std::function<void()> body_;
  std::vector<char> stack_;
  ucontext_t inside_{};
  ucontext_t outside_{};
  const void* outer_stack_ = nullptr;
  size_t outer_bytes_ = 0;
  std::exception_ptr thrown_;
};

}  // namespace ifp::tb
