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

PortFrame payload_of(const Csi2Frame& frame, const Settings& settings) {
  ParallelReceiver receiver(settings.formatter.compressed);
  for (const Csi2Line& line : frame.lines) {
    if ((frame.channel << 6 | line.data_type) != settings.csi2.data_id)
      throw std::runtime_error("a line has another channel or data type");
    for (const uint8_t byte : line.bytes) receiver.clock(true, true, byte << 8);
    receiver.clock(true, false, 0);
  }
  if (!receiver.clock(false, false, 0)) throw std::runtime_error("a frame has no lines");
  return receiver.frame();
}

}  // namespace

void VideoWatcher::expect(const Settings& settings) {
  const FormatterSettings& port = settings.formatter;
  const bool was_jpeg = std::exchange(settings_, settings).formatter.compressed;
  inverted_ = port.invert_clock && !port.serial;
  gated_ = port.gate_clock || port.serial;
  if (std::exchange(format_, port_format(settings)) == format_ && was_jpeg == port.compressed)
    return;
  if (fv_ || (coded_ && !coded_->between_frames())) fail("the format changed in mid-stream");
  restart();
}

void VideoWatcher::restart() {
  parallel_ = ParallelReceiver(settings_.formatter.compressed);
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
  frame_ = received_frame(parallel_.frame(), settings_);
  frame_.gpio = std::exchange(gpio_, {});
  return true;
}

bool VideoWatcher::observe(const DphyPins& pins, uint64_t now) {
  try {
    const bool ended = link_->clock(pins);
    if (!std::exchange(in_link_frame_, link_->in_frame()) && in_link_frame_) rose_at_ = now;
    if (!ended) return false;
    if (!settings_.formatter.serial)
      throw std::runtime_error("a frame came over MIPI, which is off");
    frame_ = received_frame(payload_of(link_->frame(), settings_), settings_);
  } catch (const std::runtime_error& error) {
    fail(error.what());
  }
  frame_start_ = rose_at_;
  ++frames_;
  return true;
}

}  // namespace ifp::tb
