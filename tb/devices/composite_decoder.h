// A television receiver and waveform monitor for NTSC-M and PAL-B/G, written from the standards. It
// is told nothing but the sampling rate, and shares no code with the encoder.
#pragma once

#include <array>
#include <span>
#include <string>
#include <vector>

#include "model/common/image.h"

namespace ifp::tb {

// Means over a frame. Times are in microseconds, between half-height points and from line sync's
// falling edge. Levels are in volts above blanking.
struct CompositeMeasures {
  bool pal = false;
  double line = 0;
  double line_sync = 0;
  double equalising = 0;
  double broad = 0;
  double sync_level = 0;
  double burst_start = 0;
  double burst_length = 0;
  double burst_size = 0;    // from peak to peak
  double burst_swing = 0;   // degrees either side of -U
  double burst_wander = 0;  // degrees by which any line's strays from the nominal subcarrier
  // What starts each half of each line: h line sync, e equalising, B broad, - nothing.
  std::vector<std::string> pulses;
  std::vector<int> lines_without_burst;  // from 1, of those that start with line sync
};

struct CompositeFrame {
  CompositeMeasures measures;
  // Y, U and V in volts, on BT.601's grid of 720 columns, with the first field on the even rows.
  Image<std::array<float, 3>> volts;
};

// The last whole frame of a signal that is sampled at 27 MHz. Throws std::runtime_error if there is
// none.
CompositeFrame decode_composite(std::span<const float> volts);

// 8-bit RGB, as a monitor that expects that set-up would show it.
ColorImage composite_picture(const CompositeFrame& frame, bool set_up = true);

}  // namespace ifp::tb
