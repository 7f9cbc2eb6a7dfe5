// Receives, counts and times the frames on the RTL's output pins.
#pragma once

#include <functional>
#include <optional>
#include <utility>

#include "regs/settings.h"
#include "tb/devices/code_receiver.h"
#include "tb/devices/csi2_receiver.h"
#include "tb/devices/parallel_receiver.h"

namespace ifp::tb {

class VideoWatcher {
 public:
  using Tap = std::function<void(const PortPins& pins, uint64_t now)>;

  // See RtlOptions for both.
  explicit VideoWatcher(std::function<void(int64_t)> progress = {}, Tap tap = {})
      : progress_(std::move(progress)), tap_(std::move(tap)) {}

  // Sets the receiver up for these. A stream whose format stays the same is not disturbed.
  void expect(const Settings& settings);

  // Call whenever a pin may have changed. True when a frame has ended; throws RtlError for a bad
  // one.
  bool observe(bool pixclk, const PortPins& pins, uint64_t now) {
    const bool samples = !std::exchange(clock_, pixclk != inverted_) && clock_;
    const PortPins before = std::exchange(pins_, pins);
    if (samples) return sample(before, now);
    // With no clock between lines, a host has to follow FV and LV themselves.
    return gated_ && !pins.lv && (before.lv || before.fv != pins.fv) && receive(now);
  }

  // Likewise for the AS0260's lanes, at each edge of the byte clock.
  bool observe(const DphyPins& pins, uint64_t now);
  // Call as the lanes are reset. Their times are judged against this clock.
  void restart_link(double byte_clock_hz) { link_.emplace(byte_clock_hz); }
  const Csi2Receiver& link() const { return *link_; }

  // Forgets a frame that a reset has cut short.
  void restart();

  const VideoFrame& frame() const { return frame_; }
  int frames() const { return frames_; }
  uint64_t frame_start() const { return frame_start_; }

 private:
  bool sample(const PortPins& before, uint64_t now);
  bool receive(uint64_t now);
  bool receive_by_valid_pins();

  std::function<void(int64_t)> progress_;
  Tap tap_;
  Settings settings_;
  VideoFormat format_;
  std::optional<Csi2Receiver> link_;
  bool inverted_ = false;
  bool gated_ = false;
  ParallelReceiver parallel_;
  std::optional<CodeReceiver> coded_;
  std::vector<uint8_t> gpio_;

  bool clock_ = true;
  PortPins pins_;
  bool fv_ = false;
  bool in_link_frame_ = false;
  uint64_t rose_at_ = 0;
  uint64_t frame_start_ = 0;
  VideoFrame frame_;
  int frames_ = 0;
  int64_t words_ = 0;
};

}  // namespace ifp::tb
