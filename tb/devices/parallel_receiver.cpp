#include "tb/devices/parallel_receiver.h"

#include <fmt/core.h>

#include <stdexcept>

namespace ifp::tb {

bool ParallelReceiver::framing_changed(bool fv, bool lv) {
  if (lv && !fv) throw std::runtime_error("parallel output: LV is high outside FV");
  if (lv_ && !lv) end_line();
  const bool complete = fv_ && !fv && end_frame();
  fv_ = fv;
  lv_ = lv;
  return complete;
}

void ParallelReceiver::end_line() {
  const int length = static_cast<int>(words_.size()) - lines_ * width_;
  if (is_jpeg_ && length < width_ && lines_ > 0 && !has_short_line_) {
    has_short_line_ = true;
    return;
  }
  if (has_short_line_) throw std::runtime_error("parallel output: a line follows a short one");
  if (lines_ > 0 && length != width_) {
    throw std::runtime_error(
        fmt::format("parallel output: line {} has {} words, but those before it have {}", lines_,
                    length, width_));
  }
  width_ = length;
  ++lines_;
}

bool ParallelReceiver::end_frame() {
  if (lines_ == 0) return false;
  frame_.width = is_jpeg_ ? static_cast<int>(words_.size()) : width_;
  frame_.height = is_jpeg_ ? 1 : lines_;
  frame_.jpeg_line_bytes = is_jpeg_ ? width_ : 0;
  has_short_line_ = false;
  frame_.bits = 16;
  frame_.pixels.swap(words_);
  words_.clear();
  lines_ = 0;
  return true;
}

}  // namespace ifp::tb
