#include "model/firmware/ap0100/television.h"

namespace ifp::firmware {

void read_television(const Variables& variables, const Build& build, StreamMode& mode) {
  const uint16_t scan = variables.get(var::kCamFrameScanControl);
  if (scan & var::kCamFrameScanControlProgressive) return;

  const int choice = variables.get(var::kIfpComposite), source = variables.get(var::kCamModeSelect);
  const bool has_pins = build.video_on_extclk && (variables.get(var::kCamPortParallelControl) &
                                                  var::kCamPortParallelControlEnable);
  FormatterSettings& port = mode.port;
  port.composite = !(choice & var::kIfpCompositeDisable);
  port.set_up = !(choice & var::kIfpCompositeNoSetUp);
  port.composite_only = port.composite && !has_pins;
  port.resyncs = source == kSynchronisedSource;

  const int pattern = variables.get(var::kCamModeTestPatternSelect);
  const bool suits = scan & var::kCamFrameScanControlStandard
                         ? pattern == kEbuSevenBars || pattern == kEbuEightBars
                         : pattern >= kEiaSevenBars && pattern <= kEiaFullWhiteBars;
  if (source == kPatternSource && suits) mode.bars = pattern;
}

BarsSettings fit_bars(int pattern, int width, int height) {
  const bool seven = pattern == kEiaSevenBars || pattern == kEbuSevenBars;
  BarsSettings bars;
  bars.step = ((168 << 16) + width - 1) / width;
  bars.layout = pattern == kSmpteBars ? kSmpteLayout : seven ? kSevenBars : kEightBars;
  bars.full_white = pattern >= kEiaFullWhiteBars;
  bars.reverse_row = height * 67 / 100;
  bars.pluge_row = height * 75 / 100;
  return bars;
}

int Resync::steer(Hardware& hardware, const StreamMode& mode, RasterLock& lock) {
  const uint32_t state = hardware.read(Control::kResync);
  const bool locking = state & kResyncLocking, is_news = locking && !was_locking_;
  was_locking_ = locking;
  // This frame may have entered before the raster started again.
  if ((state & kResyncHeld) || is_news) {
    lock = {};
    return mode.frame_length;
  }

  const int lines = lock.steer(mode, hardware.read(Control::kRasterPhase));
  if (locking && lock.locked()) {
    hardware.write(Control::kResynced, 1);
    was_locking_ = false;
  }
  return lines;
}

}  // namespace ifp::firmware
