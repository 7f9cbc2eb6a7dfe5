// Collects frames from the chip's parallel port, as a host's capture unit would.
#pragma once

#include <vector>

#include "model/common/image.h"

namespace ifp::tb {

class ParallelReceiver {
 public:
  // Call at each rising PIXCLK_OUT. True when FV has fallen on a frame with at least one line.
  // Throws std::runtime_error on LV outside FV, or on lines of unequal length.
  bool clock(bool fv, bool lv, uint16_t dout) {
    const bool complete = (fv != fv_ || lv != lv_) && framing_changed(fv, lv);
    if (lv) words_.push_back(dout);
    return complete;
  }

  // The bus words of the latest complete frame.
  const Image<uint16_t>& frame() const { return frame_; }

 private:
  bool framing_changed(bool fv, bool lv);
  void end_line();
  bool end_frame();

  bool fv_ = false;
  bool lv_ = false;
  int width_ = 0;
  int lines_ = 0;
  std::vector<uint16_t> words_;
  Image<uint16_t> frame_;
};

}  // namespace ifp::tb
