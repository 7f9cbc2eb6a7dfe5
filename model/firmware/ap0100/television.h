// What goes with the interlaced modes: the composite encoder, its bars, and FRAME_SYNC.
#pragma once

#include "model/firmware/raster_lock.h"

namespace ifp::firmware {

void read_television(const Variables& variables, const Build& build, StreamMode& mode);

// Spreads a TelevisionPattern over a picture of that size.
BarsSettings fit_bars(int pattern, int width, int height);

// Brings the sensor back in step once FRAME_SYNC has moved the raster.
class Resync {
 public:
  // As RasterLock::steer.
  int steer(Hardware& hardware, const StreamMode& mode, RasterLock& lock);

 private:
  bool was_locking_ = false;
};

}  // namespace ifp::firmware
