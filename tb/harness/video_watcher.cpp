#include "tb/harness/video_watcher.h"

#include <fmt/core.h>

#include <utility>

#include "tb/harness/port_format.h"
#include "tb/harness/stream.h"

namespace ifp::tb {
namespace {

[[noreturn]] void fail(std::string_view cause) {
  throw RtlError(fmt::format("at the output pins: {}", cause));
}

}  // namespace

void VideoWatcher::expect(const Settings& settings) {
  inverted_ = settings.formatter.invert_clock;
  gated_ = settings.formatter.gate_clock;
  if (std::exchange(format_, port_format(settings)) == format_) return;
  if (fv_ || (coded_ && !coded_->between_frames())) fail("the format changed in mid-stream");
  restart();
}

void VideoWatcher::restart() {
  parallel_ = {};
  gpio_.clear();
  pins_ = {};
  fv_ = false;
  coded_.reset();
  if (format_.framing != Framing::kValidPins) coded_.emplace(format_);
}

bool VideoWatcher::sample(const PortPins& before, uint64_t now) {
  if (before.fv != pins_.fv || before.lv != pins_.lv || before.dout != pins_.dout)
    fail("they changed on the edge of PIXCLK_OUT at which the host samples");
  if (gated_ && pins_.fv && !pins_.lv) fail("PIXCLK_OUT runs between lines, though it is gated");
  if (tap_) tap_(pins_, now);
  if (pins_.lv && ++words_ % 16384 == 0 && progress_)
    progress_(words_ / clocks_per_pixel(static_cast<int>(format_.pixels), format_.bus_bits));
  return receive(now);
}

bool VideoWatcher::receive(uint64_t now) {
  if (!std::exchange(fv_, pins_.fv) && fv_) {
    rose_at_ = now;
    words_ = 0;
  }
  try {
    if (!(coded_ ? coded_->clock(pins_) : receive_by_valid_pins())) return false;
  } catch (const std::runtime_error& error) {
    fail(error.what());
  }
  if (coded_) frame_ = coded_->frame();
  frame_start_ = rose_at_;
  ++frames_;
  return true;
}

bool VideoWatcher::receive_by_valid_pins() {
  if (!pins_.lv && pins_.dout != 0) throw std::runtime_error("DOUT is not 0 between lines");
  if (pins_.lv && format_.bus_bits == 20) gpio_.push_back(pins_.gpio);
  if (!parallel_.clock(pins_.fv, pins_.lv, pins_.dout)) return false;
  frame_ = {{parallel_.frame(), std::exchange(gpio_, {})}, format_};
  return true;
}

}  // namespace ifp::tb
