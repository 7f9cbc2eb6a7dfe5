// What Change-Config fixes about the stream, checked before anything is touched.
#pragma once

#include "model/common/output_format.h"
#include "model/common/test_patterns.h"
#include "model/firmware/geometry.h"
#include "model/firmware/hardware.h"
#include "model/firmware/lens_shading.h"
#include "model/firmware/noise_profile.h"
#include "model/firmware/sensor_description.h"
#include "model/firmware/verdict.h"

namespace ifp::firmware {

// The values of CAM_MODE_SELECT, and of CAM_SENSOR_CONTROL_OPERATION_MODE.
inline constexpr int kSensorSource = 0, kRawSource = 1, kPatternSource = 2, kSynchronisedSource = 3,
                     kTone12Source = 7, kTone10Source = 8;
inline constexpr int kLinearOperation = 0, kHdrOperation = 2;

enum class Trigger { kNone, kEachFrame, kFirstFrame };

// What only the AS0260 has, in the units of the variables that it comes from.
struct As0260Mode {
  uint16_t subsampling = 0;
  uint16_t port_control = 0;  // and IFP_PORT_CONTROL in the high byte
  uint16_t chain = 0;
  int16_t tilt = 0;
  std::array<uint16_t, 4> first_zone{};  // left, top, width and height, in samples; or all 0
  std::array<uint16_t, 4> white_window{};
  uint16_t jpeg_sampling = 0;
  uint16_t jpeg_control = 0;
  uint16_t jpeg_restart = 0;
  uint16_t jpeg_line_bytes = 0;
  uint16_t jpeg_spoof_lines = 0;
  uint16_t port_line_clocks = 0;  // that an output line takes, blanking and all
};
inline constexpr int kBinned = 1, kSkipped = 2;

// It has no padding, so two can be compared as bytes.
struct StreamMode {
  static constexpr int kSmallestSide = 16;
  static constexpr int kTallest = 960;
  // The sensors' limits. The pipeline needs 13 of the blank lines to drain and reload.
  static constexpr int kLeastLineBlanking = 110, kLeastFrameBlanking = 26;
  static constexpr uint32_t kSlowestPixelHz = 6'000'000, kFastestPixelHz = 74'250'000;
  // The firmware must finish with one frame's statistics before the next frame ends.
  static constexpr uint32_t kShortestFrameMicroseconds = 8000;
  // By which a frame may be shortened to follow a raster.
  static constexpr int kSteeringLines = 4;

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
  Lens lens;
  SensorNoise noise;
  int shortest_line = 0;  // that the chip may choose for the sensor
  int rows_before = 0;    // embedded
  int rows_after = 0;
  Rectangle crop;
  FormatterSettings port;
  int32_t field_lines = 0;  // sensor lines in a field of the raster, U.8

  // The AP0100's. Each is 0 where that block is not in use.
  int link = 0;       // as IFP_SENSOR_LINK
  int lane_bits = 0;  // in a pixel clock
  int bars = 0;       // a TelevisionPattern
  int warp_index = 0;
  uint32_t warp_crc = 0;
  int source_width = 0;  // of the warp
  int source_height = 0;
  int warp_rows = 0;  // of its source, that come before its first row

  As0260Mode as0260;

  bool warps() const { return source_width != 0; }
  bool raster() const { return is_raster(port.framing); }
  int embedded_rows() const { return rows_before + rows_after; }
  uint32_t line_core_clocks(const Build& build) const;
  bool hdr() const { return exposures > 1; }
  bool uses_sensor() const { return pattern == kNoPattern; }
  void set_pixel_clock(uint32_t hz);
  uint32_t frame_microseconds(int lines) const;
  bool operator==(const StreamMode& other) const;
};

// Fills the rest of `mode` from the variables, and says whether the chip can do it.
Verdict read_stream_mode(const Variables& variables, const Build& build,
                         const SensorDescription& sensor, StreamMode& mode);

// Its part that the OpenIFP page describes, once the source and the reversal are known.
void read_sensor_levels(const Variables& variables, const SensorDescription& sensor,
                        StreamMode& mode, Verdict& verdict);

// Sets the window's variables.
void centre_window(const SensorDescription& sensor, int width, int height, Variables& variables);

// The window that a reset leaves suits the AR0132AT. This moves it if it does not suit `sensor`.
void adapt_default_window(const SensorDescription& sensor, Variables& variables);

}  // namespace ifp::firmware
