#include "model/firmware/stream_mode.h"

#include <algorithm>

namespace ifp::firmware {
namespace {

constexpr int kSensorSource = 0, kPatternSource = 2;
constexpr int kLinearMode = 0, kHdrMode = 2;

// The sensor's limits. The pipeline needs 13 of the blank lines to drain and reload.
constexpr int kArrayWidth = 1288, kArrayHeight = 968;
constexpr int kLeastLineBlanking = 110, kLeastFrameBlanking = 26;
constexpr uint32_t kSlowestPixelHz = 6'000'000, kFastestPixelHz = 74'250'000;

// The firmware must finish with one frame's statistics before the next frame ends.
constexpr uint32_t kShortestFrameMicroseconds = 8000;

bool is_pattern(int code) {
  return code == kFlatPattern || code == kBarsPattern || code == kRandomPattern ||
         code == kFadePattern || code == kRampPattern;
}

bool fits(const StreamMode& mode, const Build& build) {
  const bool window = ((mode.left | mode.top | mode.width | mode.height) & 1) == 0 &&
                      std::min(mode.width, mode.height) >= StreamMode::kSmallestSide &&
                      mode.width <= build.max_width && mode.height <= StreamMode::kTallest &&
                      mode.left + mode.width <= kArrayWidth &&
                      mode.top + mode.height <= kArrayHeight;
  const bool timing = mode.pixel_hz >= kSlowestPixelHz &&
                      mode.pixel_hz <= std::min(kFastestPixelHz, build.core_hz) &&
                      mode.line_length >= mode.width + kLeastLineBlanking &&
                      mode.frame_length >= mode.height + kLeastFrameBlanking &&
                      mode.frame_microseconds() >= kShortestFrameMicroseconds;
  return window && timing && mode.black < 2048 && mode.white > 0;
}

bool crops_or_scales(const Variables& variables, const StreamMode& mode) {
  return variables.get(var::kCamCropWindowXoffset) != 0 ||
         variables.get(var::kCamCropWindowYoffset) != 0 ||
         variables.get(var::kCamCropWindowWidth) != mode.width ||
         variables.get(var::kCamCropWindowHeight) != mode.height ||
         variables.get(var::kCamOutputWidth) != mode.width ||
         variables.get(var::kCamOutputHeight) != mode.height;
}

}  // namespace

uint32_t StreamMode::line_nanoseconds() const {
  return uint64_t{1'000'000'000} * line_length / pixel_hz;
}

uint32_t StreamMode::frame_microseconds() const {
  return uint64_t{line_nanoseconds()} * frame_length / 1000;
}

Result read_stream_mode(const Variables& variables, const Build& build, StreamMode& mode) {
  const int source = variables.get(var::kCamModeSelect);
  const int pattern = variables.get(var::kCamModeTestPatternSelect);
  const int operation =
      variables.get(var::kCamSensorControlOperationMode) & var::kCamSensorControlOperationModeMode;
  const int white_code = variables.get(var::kIfpWhiteLevel);
  if (source != kSensorSource && (source != kPatternSource || !is_pattern(pattern)))
    return Result::kInvalid;
  if (operation != kLinearMode && operation != kHdrMode) return Result::kInvalid;
  if (variables.get(var::kIfpBayerOrder) > 3 || white_code > 4095) return Result::kInvalid;

  mode.left = variables.get(var::kCamSensorCfgXAddrStart);
  mode.top = variables.get(var::kCamSensorCfgYAddrStart);
  mode.width = variables.get(var::kCamSensorCfgXAddrEnd) + 1 - mode.left;
  mode.height = variables.get(var::kCamSensorCfgYAddrEnd) + 1 - mode.top;
  mode.line_length = variables.get(var::kCamSensorCfgLineLengthPck);
  mode.frame_length = variables.get(var::kCamSensorCfgFrameLengthLines);
  mode.pixel_hz = variables.get(var::kCamSensorCfgPixclk);
  mode.hdr = operation == kHdrMode;
  mode.black = variables.get(var::kIfpBlackLevel);
  mode.white = (mode.hdr ? 0xFFFFF : white_code) - mode.black;
  mode.pattern = source == kPatternSource ? static_cast<TestPattern>(pattern) : kNoPattern;

  if (!fits(mode, build)) return Result::kOutOfRange;
  return crops_or_scales(variables, mode) ? Result::kNotSupported : Result::kOk;
}

}  // namespace ifp::firmware
