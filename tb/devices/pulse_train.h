// What a board puts on FRAME_SYNC. Times are in picoseconds.
#pragma once

#include "tb/devices/time.h"

namespace ifp::tb {

struct PulseTrain {
  uint64_t first = kNever;
  uint64_t period = kNever;  // kNever: one pulse
  uint64_t width = 111'111;  // three cycles of EXTCLK, the least that the data sheet allows

  bool level(uint64_t now) const { return now >= first && (now - first) % period < width; }

  // The first after `now`.
  uint64_t next_edge(uint64_t now) const {
    if (now < first) return first;
    const uint64_t rise = now - (now - first) % period;
    if (now < rise + width) return rise + width;
    return period == kNever ? kNever : rise + period;
  }
};

}  // namespace ifp::tb
