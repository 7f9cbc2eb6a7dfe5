// libpng and libjpeg report an error by calling a function that must not return.
#pragma once

#include <csetjmp>
#include <string>

namespace ifp::tb {

class ErrorTrap {
 public:
  // False if the library sprang the trap. The jump skips destructors, so `calls` must own nothing.
  template <typename Calls>
  bool run(const Calls& calls) {
    if (setjmp(return_point_) != 0) return false;
    calls();
    return true;
  }

  [[noreturn]] void spring(const char* message) {
    message_ = message;
    std::longjmp(return_point_, 1);
  }

  const std::string& message() const { return message_; }

 private:
  std::jmp_buf return_point_;
  std::string message_;
};

}  // namespace ifp::tb
