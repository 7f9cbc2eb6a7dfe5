#include "tb/cli/console.h"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>

#include "tb/io/input_error.h"

namespace ifp::cli {

void complain(std::string_view text) { fmt::print(stderr, "ifp: {}\n", tb::plain_line(text)); }

void notice(std::string_view text) { complain(fmt::format("notice: {}", text)); }

ProgressBar::ProgressBar() : on_terminal_(isatty(STDERR_FILENO) != 0) {}

ProgressBar::~ProgressBar() {
  if (on_terminal_) std::fputs("\r\033[K", stderr);
}

void ProgressBar::show(std::string_view label, double fraction) const {
  if (!on_terminal_) return;
  constexpr int kWidth = 30;
  const int percent = std::clamp(static_cast<int>(100 * fraction), 0, 100);
  fmt::print(stderr, "\r[{:.<{}}] {:3}% {}\033[K", std::string(kWidth * percent / 100, '#'), kWidth,
             percent, label);
}

}  // namespace ifp::cli
