// Collects frames from the chip's parallel port, as a host's capture unit would.
#pragma once

#include <vector>

#include "model/common/port_frame.h"

namespace ifp::tb {

class ParallelReceiver {
 public:
  // In a JPEG stream, the last line may be shorter than the rest.
  explicit ParallelReceiver(bool is_jpeg = false) : is_jpeg_(is_jpeg) {}

  // Call at each rising PIXCLK_OUT. True when FV has fallen on a frame with at least one line.
  // Throws std::runtime_error on LV outside FV, or on lines of unequal length.
  bool clock(bool fv, bool lv, uint16_t dout) {
    const bool complete = (fv != fv_ || lv != lv_) && framing_changed(fv, lv);
    if (lv) words_.push_back(dout);
    return complete;
  }

  // The bus words of the latest complete frame.
  const PortFrame& frame() const { return frame_; }

 private:
  bool framing_changed(bool fv, bool lv);
  void end_line();
  bool end_frame();

  bool is_jpeg_;
  bool fv_ = false;
  bool lv_ = false;
  bool has_short_line_ = false;
  int width_ = 0;
  int lines_ = 0;
  std::vector<uint16_t> words_;
  PortFrame frame_;
};

}  // namespace ifp::tb
