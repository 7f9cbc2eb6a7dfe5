// The line tables of SMPTE 296M and BT.656.
#pragma once

#include <array>
#include <optional>

#include "tb/devices/video_format.h"

namespace ifp::tb {

// Lines count from 1, and lengths are in pixels.
struct Raster {
  struct Span {
    int first = 1;
    int last = 0;

    bool holds(int line) const { return line >= first && line <= last; }
  };

  int line_length = 0;
  int active_length = 0;
  int lines = 0;
  Span first_field;
  std::array<Span, 2> active;  // by field

  bool f(int line) const { return !first_field.holds(line); }
  bool v(int line) const { return !active[f(line) ? 1 : 0].holds(line); }
};

// Nothing for a framing whose size is free.
inline std::optional<Raster> raster_of(Framing framing) {
  const auto hd = [](int length) { return Raster{length, 1280, 750, {1, 750}, {{{26, 745}, {}}}}; };
  switch (framing) {
    case Framing::k720p60:
      return hd(1650);
    case Framing::k720p50:
      return hd(1980);
    case Framing::k720p30:
      return hd(3300);
    case Framing::k720p25:
      return hd(3960);
    case Framing::k525:
      return Raster{858, 720, 525, {4, 265}, {{{20, 263}, {283, 525}}}};
    case Framing::k625:
      return Raster{864, 720, 625, {1, 312}, {{{23, 310}, {336, 623}}}};
    default:
      return std::nullopt;
  }
}

}  // namespace ifp::tb
