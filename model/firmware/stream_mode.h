// What Change-Config fixes about the stream, checked before anything is touched.
#pragma once

#include "model/common/test_patterns.h"
#include "model/firmware/hardware.h"
#include "model/firmware/sensor_description.h"
#include "model/firmware/verdict.h"

namespace ifp::firmware {

// The values of CAM_MODE_SELECT, and of CAM_SENSOR_CONTROL_OPERATION_MODE.
inline constexpr int kSensorSource = 0, kPatternSource = 2, kSynchronisedSource = 3;
inline constexpr int kLinearOperation = 0, kHdrOperation = 2;

enum class Trigger { kNone, kEachFrame, kFirstFrame };

// It has no padding, so two can be compared as bytes.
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
  uint32_t line_nanoseconds = 0;
  int exposures = 1;
  int black = 0;
  int white_code = 0;  // at which a linear sensor clips
  int reversal = 0;    // bit 0 mirrors and bit 1 flips
  int bayer_order = 0;
  int yuv_format = 0;
  Trigger trigger = Trigger::kNone;
  int pattern = kNoPattern;
  std::array<uint32_t, 3> flat_color{};
  std::array<uint16_t, 4> lens_falloff{};

  bool hdr() const { return exposures > 1; }
  bool uses_sensor() const { return pattern == kNoPattern; }
  void set_pixel_clock(uint32_t hz);
  uint32_t frame_microseconds(int lines) const;
  bool operator==(const StreamMode& other) const;
};

// Fills `mode` from the variables, and says whether the chip can do it.
Verdict read_stream_mode(const Variables& variables, const Build& build,
                         const SensorDescription& sensor, StreamMode& mode);

// Sets the window's variables.
void centre_window(const SensorDescription& sensor, int width, int height, Variables& variables);

// The window that a reset leaves suits the AR0132AT. This moves it if it does not suit `sensor`.
void adapt_default_window(const SensorDescription& sensor, Variables& variables);

}  // namespace ifp::firmware
