// What Change-Config fixes about the stream, checked before anything is touched.
#pragma once

#include "model/common/test_patterns.h"
#include "model/firmware/hardware.h"
#include "model/firmware/host_protocol.h"

namespace ifp::firmware {

struct StreamMode {
  static constexpr int kSmallestSide = 16;
  static constexpr int kTallest = 960;

  int left = 0;
  int top = 0;
  int width = 0;
  int height = 0;
  int line_length = 0;   // pixel clocks
  int frame_length = 0;  // lines
  uint32_t pixel_hz = 0;
  bool hdr = false;
  int black = 0;
  int32_t white = 0;  // linear light at which the sensor clips, less the black level
  TestPattern pattern = kNoPattern;

  uint32_t line_nanoseconds() const;
  uint32_t frame_microseconds() const;
};

// Fills `mode` from the variables, and says whether the chip can do it.
Result read_stream_mode(const Variables& variables, const Build& build, StreamMode& mode);

}  // namespace ifp::firmware
