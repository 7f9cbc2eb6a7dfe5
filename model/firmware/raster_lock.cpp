#include "model/firmware/raster_lock.h"

#include <algorithm>

namespace ifp::firmware {
namespace {

// Sensor lines from a frame's entry until its first row has left the pipeline, and that the
// pipeline needs between frames.
constexpr int kPipelineLines = 12, kReloadLines = 16;

// Raster lines for which a line should wait in the FIFO, and the longest that one may.
constexpr int kSlackLines = 2, kLongestWait = 5;

int32_t divide_rounding(int64_t dividend, int64_t divisor) {
  return static_cast<int32_t>(static_cast<uint64_t>(dividend + divisor / 2) /
                              static_cast<uint64_t>(divisor));
}

int shortest_frame(const StreamMode& mode) {
  return std::max(mode.height + StreamMode::kLeastFrameBlanking,
                  mode.frame_length - StreamMode::kSteeringLines);
}

}  // namespace

uint16_t framing_variable(const StreamMode& mode) {
  return mode.port.framing >= k525Framing ? var::kCamFrameScanControl.address
                                          : var::kIfpOutputSync.address;
}

Verdict fit_raster_timing(const Build& build, StreamMode& mode) {
  FormatterSettings& port = mode.port;
  const Raster& raster = raster_of(port.framing);
  const int64_t port_hz = port.external_clock ? build.extclk_hz : build.core_hz;
  const int32_t row_clocks = raster.line_clocks / raster.fields;
  const int32_t picture_clocks = row_clocks * port.height;
  mode.line_length =
      divide_rounding(int64_t{picture_clocks} * mode.pixel_hz, port_hz * mode.crop.height);

  Verdict verdict;
  verdict.require(
      mode.line_length >= std::max(mode.width + StreamMode::kLeastLineBlanking, mode.shortest_line),
      Result::kOutOfRange, var::kCamCropWindowHeight);
  if (!verdict) return verdict;
  mode.set_pixel_clock(mode.pixel_hz);
  const auto port_clocks = [&](int lines) {
    return divide_rounding(port_hz * mode.line_length * lines, mode.pixel_hz);
  };
  // Rounding the line length must not use up the slack by the last row.
  const int32_t drift = port_clocks(mode.crop.height) - picture_clocks;
  verdict.require(std::max(drift, -drift) <= raster.line_clocks, Result::kOutOfRange,
                  var::kCamSensorCfgPixclk);

  mode.field_lines = divide_rounding(int64_t{raster.field_clocks()} * mode.pixel_hz * 256,
                                     port_hz * mode.line_length);
  mode.frame_length = (mode.field_lines + 128) / 256;
  const int32_t busy_clocks = port_clocks(mode.crop.top + mode.crop.height + kReloadLines) +
                              kLongestWait * raster.line_clocks;
  verdict.require(
      mode.frame_length - 2 >= shortest_frame(mode) && busy_clocks <= raster.field_clocks(),
      Result::kOutOfRange, var::kCamSensorCfgYAddrEnd);

  const int32_t first_pixel =
      (raster.first_active_line + port.top / raster.fields) * raster.line_clocks -
      raster.width * clocks_per_pixel(port.pixels, port.bus_bits);
  const int32_t warp_clocks =
      mode.warps() ? picture_clocks / mode.source_height * mode.warp_rows : 0;
  const int32_t lead = port_clocks(mode.rows_before + kPipelineLines + mode.crop.top) +
                       warp_clocks + row_clocks + kSlackLines * raster.line_clocks + drift / 2;
  port.cue = (first_pixel - lead + 2 * raster.field_clocks()) % raster.field_clocks();
  return verdict;
}

int32_t lateness(const FormatterSettings& port, uint32_t phase) {
  const uint32_t field = raster_of(port.framing).field_clocks();
  return static_cast<int32_t>((phase + field + field / 2 - port.cue) % field - field / 2);
}

int RasterLock::steer(const StreamMode& mode, uint32_t phase) {
  const Raster& raster = raster_of(mode.port.framing);
  const int32_t late = lateness(mode.port, phase);
  locked_ = 2 * std::max(late, -late) <= 3 * raster.line_clocks;

  // A jump out of lock is none of our doing, and need not wait.
  if (frames_to_wait_-- == 0 || (!locked_ && !acquiring_)) {
    const int32_t size =
        divide_rounding(int64_t{std::max(late, -late)} * mode.field_lines, raster.field_clocks());
    owed_ = late < 0 ? size : -size;
    if (acquiring_ && !locked_) stretch_ = (stretch_ + ((128 - owed_) >> 8)) % mode.frame_length;
    acquiring_ = !locked_;
    if (acquiring_) owed_ -= 256 * stretch_;
    // With such a sensor, a write would do more harm than the error does.
    if (locked_ && std::max(stretch_, -stretch_) > kSlackLines) owed_ = 0;
    frames_to_wait_ = acquiring_ ? 2 : 1;
    // To come much earlier, come one field later.
    while (acquiring_ && owed_ + mode.field_lines < 256 * shortest_frame(mode))
      owed_ += mode.field_lines;
  }
  owed_ += mode.field_lines;

  const int lines = std::clamp((owed_ + 128) / 256, shortest_frame(mode), 0xFFFF);
  owed_ -= 256 * lines;
  return lines;
}

}  // namespace ifp::firmware
