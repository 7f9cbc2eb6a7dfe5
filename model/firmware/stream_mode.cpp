#include "model/firmware/stream_mode.h"

#include <algorithm>
#include <type_traits>

#include "model/firmware/output_mode.h"

namespace ifp::firmware {
namespace {

constexpr Result kInvalid = Result::kInvalid, kOutOfRange = Result::kOutOfRange;

// From this sync type up, the sensor is a slave and each frame needs a pulse.
constexpr int kFirstSlaveType = 2;

// The AS0260's code, which one AP0100 driver uses too.
constexpr int kOtherBarsCode = 4;

bool is_pattern(int code) {
  return code == kFlatPattern || code == kBarsPattern || code == kRandomPattern ||
         code == kFadePattern || code == kRampPattern;
}

bool within(int value, int lowest, int highest) { return value >= lowest && value <= highest; }

void read_source(const Variables& variables, StreamMode& mode, Verdict& verdict) {
  const int source = variables.get(var::kCamModeSelect);
  if (source == kPatternSource) {
    mode.pattern = variables.get(var::kCamModeTestPatternSelect);
    if (mode.pattern == kOtherBarsCode) mode.pattern = kBarsPattern;
    if (mode.bars != 0) mode.pattern = kFlatPattern;
    verdict.require(is_pattern(mode.pattern), kInvalid, var::kCamModeTestPatternSelect);
    mode.flat_color = {variables.get(var::kCamModeTestPatternRed) & 0xFFFFF,
                       variables.get(var::kCamModeTestPatternGreen) & 0xFFFFF,
                       variables.get(var::kCamModeTestPatternBlue) & 0xFFFFF};
  } else if (source == kSynchronisedSource && !mode.port.resyncs) {
    const int type = variables.get(var::kCamModeSyncType);
    const int continuous = variables.get(var::kCamModeSyncTriggerMode);
    verdict.require(type <= 3, kInvalid, var::kCamModeSyncType);
    verdict.require(continuous <= 1, kInvalid, var::kCamModeSyncTriggerMode);
    mode.trigger =
        continuous && type < kFirstSlaveType ? Trigger::kFirstFrame : Trigger::kEachFrame;
  } else if (source == kRawSource || source == kTone12Source || source == kTone10Source) {
    mode.port.pixels = source == kRawSource ? kRawBayerPixels : kToneBayerPixels;
    mode.port.bus_bits = source == kTone10Source ? 10 : 12;
  } else {
    verdict.require(source == kSensorSource || mode.port.resyncs, kInvalid, var::kCamModeSelect);
  }
}

void read_pixel_format(const Variables& variables, const SensorDescription& sensor,
                       StreamMode& mode, Verdict& verdict) {
  const int operation =
      variables.get(var::kCamSensorControlOperationMode) & var::kCamSensorControlOperationModeMode;
  verdict.require(operation == kLinearOperation || operation == kHdrOperation, kInvalid,
                  var::kCamSensorControlOperationMode);
  mode.exposures = operation == kHdrOperation ? sensor.exposures : 1;

  mode.reversal = mode.uses_sensor() ? variables.get(var::kCamSensorControlReadMode) & 3 : 0;
  read_sensor_levels(variables, sensor, mode, verdict);

  if (mode.uses_sensor()) mode.shortest_line = sensor.shortest_line;
  const int embedded = variables.get(var::kIfpEmbeddedRows);
  verdict.require(embedded == 0 || (embedded == 1 && sensor.embedded_register != 0), kInvalid,
                  var::kIfpEmbeddedRows);
  if (embedded != 0 && mode.uses_sensor()) {
    mode.rows_before = sensor.embedded_rows[0];
    mode.rows_after = sensor.embedded_rows[1];
  }

  mode.yuv_format = variables.get(var::kCamOutputFormatYuv);
}

// One axis of the window and of what follows it. Each variable has a twin for the other axis.
struct Axis {
  Variable<uint16_t, 1> start, end, crop_offset, crop_size, output_size;
  Variable<int8_t, 1> calibration;
};

constexpr Axis kColumns = {var::kCamSensorCfgXAddrStart, var::kCamSensorCfgXAddrEnd,
                           var::kCamCropWindowXoffset,   var::kCamCropWindowWidth,
                           var::kCamOutputWidth,         var::kCamFovCalibXOffset};
constexpr Axis kRows = {var::kCamSensorCfgYAddrStart, var::kCamSensorCfgYAddrEnd,
                        var::kCamCropWindowYoffset,   var::kCamCropWindowHeight,
                        var::kCamOutputHeight,        var::kCamFovCalibYOffset};

void read_axis(const Variables& variables, const Axis& axis, int array, int longest, int& start,
               int& size, Verdict& verdict) {
  start = variables.get(axis.start);
  size = variables.get(axis.end) + 1 - start;
  verdict.require(start % 2 == 0, kOutOfRange, axis.start);
  verdict.require(
      size % 2 == 0 && within(size, StreamMode::kSmallestSide, std::min(longest, array - start)),
      kOutOfRange, axis.end);

  if (verdict) start = std::clamp(start + variables.get(axis.calibration), 0, array - size) & ~1;
}

void read_crop(const Variables& variables, const Axis& axis, int window, bool warps, int& start,
               int& size, Verdict& verdict) {
  start = variables.get(axis.crop_offset);
  size = variables.get(axis.crop_size);
  verdict.require(within(size, 1, window), kOutOfRange, axis.crop_size);
  verdict.require(start <= window - size, kOutOfRange, axis.crop_offset);
  verdict.require(warps || within(variables.get(axis.output_size), 1, size), kOutOfRange,
                  axis.output_size);
}

void read_timing(const Variables& variables, const Build& build, StreamMode& mode,
                 Verdict& verdict) {
  mode.line_length = variables.get(var::kCamSensorCfgLineLengthPck);
  mode.frame_length = variables.get(var::kCamSensorCfgFrameLengthLines);
  const uint32_t hz = variables.get(var::kCamSensorCfgPixclk);
  verdict.require(hz >= StreamMode::kSlowestPixelHz &&
                      hz <= std::min(StreamMode::kFastestPixelHz, build.core_hz),
                  kOutOfRange, var::kCamSensorCfgPixclk);
  mode.pixel_hz = hz;
  if (mode.raster()) return;  // which chooses the rest
  verdict.require(mode.line_length >= mode.width + StreamMode::kLeastLineBlanking, kOutOfRange,
                  var::kCamSensorCfgLineLengthPck);
  if (!verdict) return;
  mode.set_pixel_clock(hz);
  verdict.require(
      mode.frame_length >= mode.height + StreamMode::kLeastFrameBlanking &&
          mode.frame_microseconds(mode.frame_length) >= StreamMode::kShortestFrameMicroseconds,
      kOutOfRange, var::kCamSensorCfgFrameLengthLines);
}

}  // namespace

void StreamMode::set_pixel_clock(uint32_t hz) {
  pixel_hz = hz;
  line_nanoseconds = uint64_t{1'000'000'000} * line_length / hz;
}

uint32_t StreamMode::line_core_clocks(const Build& build) const {
  return uint64_t{build.core_hz} * line_length / pixel_hz;
}

uint32_t StreamMode::frame_microseconds(int lines) const {
  return line_nanoseconds / 1000 * lines + line_nanoseconds % 1000 * lines / 1000;
}

bool StreamMode::operator==(const StreamMode& other) const {
  static_assert(std::has_unique_object_representations_v<StreamMode>);
  return __builtin_memcmp(this, &other, sizeof(StreamMode)) == 0;
}

void read_sensor_levels(const Variables& variables, const SensorDescription& sensor,
                        StreamMode& mode, Verdict& verdict) {
  mode.bayer_order =
      variables.get(var::kIfpBayerOrder) ^ (mode.reversal & sensor.reversal_moves_bayer);
  verdict.require(mode.bayer_order <= 3, kInvalid, var::kIfpBayerOrder);

  mode.white_code = variables.get(var::kIfpWhiteLevel);
  mode.black = variables.get(var::kIfpBlackLevel);
  verdict.require(mode.white_code <= 4095, kInvalid, var::kIfpWhiteLevel);
  verdict.require(mode.black < 2048 && (mode.hdr() || mode.black < mode.white_code), kOutOfRange,
                  var::kIfpBlackLevel);

  mode.lens = read_lens(variables, var::kIfpLensFalloff, var::kIfpLensShape);
  mode.noise = {variables.get(var::kIfpSensorNoise, 0), variables.get(var::kIfpSensorNoise, 1)};
}

Verdict read_stream_mode(const Variables& variables, const Build& build,
                         const SensorDescription& sensor, StreamMode& mode) {
  Verdict verdict;
  read_source(variables, mode, verdict);
  read_pixel_format(variables, sensor, mode, verdict);
  read_axis(variables, kColumns, sensor.array_width, build.max_width, mode.left, mode.width,
            verdict);
  read_axis(variables, kRows, sensor.array_height, StreamMode::kTallest, mode.top, mode.height,
            verdict);
  if (!is_bayer(mode.port.pixels)) {
    read_crop(variables, kColumns, mode.width, mode.warps(), mode.crop.left, mode.crop.width,
              verdict);
    // The port's FIFO is sized for the build's lines, and only a warp can make longer ones.
    verdict.require(variables.get(var::kCamOutputWidth) <= build.max_width, kOutOfRange,
                    var::kCamOutputWidth);
    read_crop(variables, kRows, mode.height, mode.warps(), mode.crop.top, mode.crop.height,
              verdict);
  }
  mode.port.framing = read_framing(variables, verdict);
  read_timing(variables, build, mode, verdict);
  if (verdict) read_output_mode(variables, build, mode, verdict);
  return verdict;
}

void centre_window(const SensorDescription& sensor, int width, int height, Variables& variables) {
  const auto centre = [&](const Axis& axis, int active_start, int active_size, int size) {
    const int start = std::max(active_start + (active_size - size) / 2, 0) & ~1;
    variables.set(axis.start, start);
    variables.set(axis.end, start + size - 1);
  };
  centre(kColumns, sensor.active_left, sensor.active_width, width);
  centre(kRows, sensor.active_top, sensor.active_height, height);
}

void adapt_default_window(const SensorDescription& sensor, Variables& variables) {
  constexpr int kLeft = 2, kTop = 128, kWidth = 1280, kHeight = 720;
  const bool is_default =
      variables.get(kColumns.start) == kLeft && variables.get(kColumns.end) == kLeft + kWidth - 1 &&
      variables.get(kRows.start) == kTop && variables.get(kRows.end) == kTop + kHeight - 1;
  const bool fits = kLeft + kWidth <= sensor.array_width && kTop + kHeight <= sensor.array_height;
  if (is_default && !fits) centre_window(sensor, kWidth, kHeight, variables);
}

}  // namespace ifp::firmware
