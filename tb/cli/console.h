// Notices and the progress bar, on standard error.
#pragma once

#include <string_view>

namespace ifp::cli {

// One line, whatever a file's name or contents have put in it.
void complain(std::string_view text);

// Something was done differently from what was asked, or had to be guessed.
void notice(std::string_view text);

// Draws only on a terminal, and erases itself.
class ProgressBar {
 public:
  ProgressBar();
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ~ProgressBar();

  void show(std::string_view label, double fraction) const;

 private:
  bool on_terminal_;
};

}  // namespace ifp::cli
