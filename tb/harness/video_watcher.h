// Receives, counts and times the frames on the RTL's output pins.
#pragma once

#include <fmt/core.h>

#include <functional>
#include <utility>

#include "tb/devices/parallel_receiver.h"
#include "tb/harness/stream.h"

namespace ifp::tb {

class VideoWatcher {
 public:
  // See RtlOptions::progress.
  explicit VideoWatcher(std::function<void(int64_t)> progress) : progress_(std::move(progress)) {}

  // Call at each rising PIXCLK_OUT. True when a frame has ended; throws RtlError for a bad one.
  bool clock(bool fv, bool lv, uint16_t dout, uint64_t now) {
    if (!std::exchange(fv_, fv) && fv) {
      rose_at_ = now;
      pixels_ = 0;
    }
    if (lv && ++pixels_ % 16384 == 0 && progress_) progress_(pixels_);
    try {
      if (!receiver_.clock(fv, lv, dout)) return false;
    } catch (const std::runtime_error& error) {
      throw RtlError(fmt::format("at the output pins: {}", error.what()));
    }
    frame_start_ = rose_at_;
    ++frames_;
    return true;
  }

  // Forgets a frame that a reset has cut short.
  void restart() { receiver_ = {}; }

  const Image<uint16_t>& frame() const { return receiver_.frame(); }
  int frames() const { return frames_; }
  uint64_t frame_start() const { return frame_start_; }

 private:
  std::function<void(int64_t)> progress_;
  ParallelReceiver receiver_;
  bool fv_ = false;
  uint64_t rose_at_ = 0;
  uint64_t frame_start_ = 0;
  int frames_ = 0;
  int64_t pixels_ = 0;
};

}  // namespace ifp::tb
