#include "model/firmware/as0260/window.h"

#include "model/firmware/as0260/perspective.h"
#include "model/firmware/as0260/port.h"
#include "model/firmware/sensor_pll.h"
#include "regs/as0260.h"

namespace ifp::firmware {
namespace {

using namespace as0260;

constexpr Result kInvalid = Result::kInvalid, kOutOfRange = Result::kOutOfRange;

// The real part reads a border that its pipeline uses up. This one needs none.
constexpr int kBorder = 4, kFirstActive = 36, kTallest = 1080;
// Lines for the pipeline to drain, and for the encoder's last two strips to leave.
constexpr int kLeastFrameBlanking = 32;
constexpr int kWalkingOnesCode = 9, kBarsCode = 4;

void read_source(const Variables& variables, StreamMode& mode, Verdict& verdict) {
  const int source = variables.get(kCamModeSelect);
  verdict.require(source == kSensorSource || source == kPatternSource, kInvalid, kCamModeSelect);
  if (source != kPatternSource) return;
  const int code = variables.get(kCamModeTestPatternSelect);
  mode.port.walking_ones = code == kWalkingOnesCode;
  mode.pattern = code == kBarsCode ? kBarsPattern : mode.port.walking_ones ? kFlatPattern : code;
  verdict.require(code == kBarsCode || mode.pattern == kFlatPattern || code == kRandomPattern ||
                      code == kFadePattern,
                  kInvalid, kCamModeTestPatternSelect);
  const auto widened = [](uint32_t level) { return (level & 1023) * 1025; };
  mode.flat_color = {widened(variables.get(kCamModeTestPatternRed)),
                     widened(variables.get(kCamModeTestPatternGreen)),
                     widened(variables.get(kCamModeTestPatternBlue))};
}

void read_readout(const Variables& variables, const SensorDescription& sensor, StreamMode& mode,
                  Verdict& verdict) {
  const int read_mode = variables.get(kCamSensorControlReadMode);
  const int subsampling = (read_mode & kCamSensorControlReadModeSubsampling) >> 4;
  mode.as0260.subsampling = subsampling;
  verdict.require(subsampling <= kSkipped, kInvalid, kCamSensorControlReadMode);
  if (mode.uses_sensor()) {
    verdict.require((subsampling == 0 || sensor.step_registers[0] != 0) &&
                        (subsampling != kBinned || sensor.binning_bits != 0),
                    Result::kNotSupported, kCamSensorControlReadMode);
    mode.reversal = (read_mode ^ kCamSensorControlReadModeVertFlipEn) & 3;

    constexpr int kSynchronised = kChainControlChainEnable | kChainControlSyncEnable;
    mode.as0260.chain = variables.get(kChainControl);
    if ((mode.as0260.chain & kSynchronised) == kSynchronised) mode.trigger = Trigger::kFirstFrame;
  }
  mode.exposures = sensor.exposures;
  read_sensor_levels(variables, sensor, mode, verdict);
}

// One axis of the window and of what follows it.
struct Axis {
  Variable<uint16_t, 1> start, end, crop_offset, crop_size, output_size;
};

constexpr Axis kColumns = {kCamSensorCfgXAddrStart, kCamSensorCfgXAddrEnd, kCamCropWindowXoffset,
                           kCamCropWindowWidth, kCamOutputWidth};
constexpr Axis kRows = {kCamSensorCfgYAddrStart, kCamSensorCfgYAddrEnd, kCamCropWindowYoffset,
                        kCamCropWindowHeight, kCamOutputHeight};

// The sensor's extent along that axis.
struct Extent {
  int active_start;
  int array;
  int longest;
};

void read_axis(const Variables& variables, const Axis& axis, const Extent& extent, int halved,
               int& start, int& size, Verdict& verdict) {
  const int first = variables.get(axis.start), span = variables.get(axis.end) + 1 - first;
  // A halved window may or may not count the pair that is skipped last.
  size = (halved ? (span + 2) / 4 * 2 : span) - 2 * kBorder;
  start = extent.active_start + first + (kBorder << halved) - kFirstActive;
  verdict.require(first % 2 == 0 && start >= 0, kOutOfRange, axis.start);
  verdict.require(size % 2 == 0 && size >= StreamMode::kSmallestSide && size <= extent.longest &&
                      start + (size << halved) <= extent.array,
                  kOutOfRange, axis.end);
}

void read_crop(const Variables& variables, const Axis& axis, int window, int& start, int& size,
               uint16_t& output, Verdict& verdict) {
  start = variables.get(axis.crop_offset);
  size = variables.get(axis.crop_size);
  output = variables.get(axis.output_size);
  verdict.require(size >= 1 && size <= window, kOutOfRange, axis.crop_size);
  verdict.require(start <= window - size, kOutOfRange, axis.crop_offset);
  verdict.require(output >= 1 && output <= size, kOutOfRange, axis.output_size);
}

void read_view(const Variables& variables, StreamMode& mode, Verdict& verdict) {
  Rectangle& crop = mode.crop;
  if (is_bayer(mode.port.pixels)) {
    crop = {0, 0, mode.width, mode.height};
    mode.port.width = mode.width;
    mode.port.height = mode.height;
    return;
  }
  read_crop(variables, kColumns, mode.width, crop.left, crop.width, mode.port.width, verdict);
  read_crop(variables, kRows, mode.height, crop.top, crop.height, mode.port.height, verdict);
  const Tilt tilt = {variables.get(kCamScaleVerticalTcMode),
                     variables.get(kCamScaleVerticalTcPercentage),
                     variables.get(kCamScaleVerticalTcStretchFactor)};
  verdict.require(tilt.percentage >= -Tilt::kMost && tilt.percentage <= Tilt::kMost, kOutOfRange,
                  kCamScaleVerticalTcPercentage);
  mode.as0260.tilt = tilt.percentage;
  if (verdict) crop = stretched_crop(tilt, crop, mode.port.height);
}

// The first and last column and row of a window in the output, as the left, top, width and height
// in the statistics' samples. `repeats` of it must fit along each side; otherwise all are 0.
std::array<uint16_t, 4> read_measured(const Variables& variables, Variable<uint16_t, 1> first,
                                      int repeats, const StreamMode& mode) {
  std::array<uint16_t, 4> edges;
  for (int down = 0; down < 2; ++down) {
    const int from = variables.get(first, down), to = variables.get(first, down + 2) + 1;
    const int output = down ? mode.port.height : mode.port.width;
    const auto sample = [&](int at) {
      return down ? (mode.crop.top + at * mode.crop.height / output) / 2
                  : (mode.crop.left + at * mode.crop.width / output) / 4;
    };
    const int end = from + repeats * (to - from);
    if (end > output || sample(end) - sample(from) < repeats) return {};
    edges[down] = sample(from);
    edges[down + 2] = (sample(end) - sample(from)) / repeats;
  }
  return edges;
}

// The host's clock and lengths are for the real part's array, so only their frame rate is kept.
void read_timing(const Variables& variables, const Build& build, StreamMode& mode,
                 Verdict& verdict) {
  const uint32_t half_hz = variables.get(kCamSensorCfgPixclk);
  verdict.require(half_hz >= StreamMode::kSlowestPixelHz / 2 && half_hz <= 100'000'000, kOutOfRange,
                  kCamSensorCfgPixclk);
  if (!verdict) return;
  uint32_t hz = std::min({2 * half_hz, StreamMode::kFastestPixelHz, build.core_hz});
  if (mode.uses_sensor()) hz = solve_pll(build.extclk_hz, hz).pixel_hz;
  verdict.require(hz != 0, kOutOfRange, kCamSensorCfgPixclk);

  const uint32_t lines = variables.get(kCamSensorCfgFrameLengthLines);
  const uint32_t pixels = lines * variables.get(kCamSensorCfgLineLengthPck);
  const uint32_t clocks = std::min<uint64_t>(uint64_t{hz} * pixels / (2 * half_hz), 1 << 30);
  const uint32_t fewest_lines = mode.height + kLeastFrameBlanking;
  const uint32_t fewest_clocks = mode.width + StreamMode::kLeastLineBlanking;
  const auto share = [&](uint32_t parts) { return (clocks + parts / 2) / parts; };
  mode.line_length = std::max(share(std::max(lines, fewest_lines)), fewest_clocks);
  mode.frame_length = share(mode.line_length);
  verdict.require(mode.line_length <= 0xFFFF, kOutOfRange, kCamSensorCfgLineLengthPck);
  if (!verdict) return;
  mode.set_pixel_clock(hz);
  verdict.require(
      mode.frame_length >= static_cast<int>(fewest_lines) - 1 && mode.frame_length <= 0xFFFF &&
          mode.frame_microseconds(mode.frame_length) >= StreamMode::kShortestFrameMicroseconds,
      kOutOfRange, kCamSensorCfgFrameLengthLines);
}

}  // namespace

Verdict read_as0260_mode(const Variables& variables, const Build& build,
                         const SensorDescription& sensor, StreamMode& mode) {
  Verdict verdict;
  read_source(variables, mode, verdict);
  read_readout(variables, sensor, mode, verdict);
  const int halved = mode.as0260.subsampling != 0;
  read_axis(variables, kColumns, {sensor.active_left, sensor.array_width, build.max_width}, halved,
            mode.left, mode.width, verdict);
  read_axis(variables, kRows, {sensor.active_top, sensor.array_height, kTallest}, halved, mode.top,
            mode.height, verdict);
  read_format(variables, mode, verdict);
  read_view(variables, mode, verdict);
  read_timing(variables, build, mode, verdict);
  if (!verdict) return verdict;

  mode.as0260.first_zone = read_measured(variables, kCamStatAeInitialWindowXstart, 5, mode);
  mode.as0260.white_window = read_measured(variables, kCamStatAwbClipWindowXstart, 1, mode);
  fit_port(build, mode, verdict);
  return verdict;
}

}  // namespace ifp::firmware
