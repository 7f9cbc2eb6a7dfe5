#include "model/firmware/commands/built_in_sequences.h"

#include "model/firmware/stream_mode.h"

namespace ifp::firmware {
namespace {

// 0 to 3 are the sizes below in HDR, and 4 to 7 the same without. 10 is upright.
constexpr int kFirstLinear = 4, kBars = 8, kLeaveBars = 9, kFlip = 11, kMirror = 12, kRotate = 13;

struct Size {
  uint16_t window_height;
  uint16_t frame_length;
  uint16_t line_length;
  uint16_t output_width;
  uint16_t output_height;
};

// At this clock, 720p runs at 30 frames a second and the others at 22.5.
constexpr uint32_t kPixelHz = 42'000'000;
constexpr int kWindowWidth = 1280;
constexpr Size kSizes[] = {{720, 746, 1876, 1280, 720},
                           {960, 1131, 1650, 1280, 960},
                           {960, 986, 1892, 640, 480},
                           {960, 1131, 1650, 1280, 960}};  // the module's also corrects distortion

void set_size(const Size& size, const SensorDescription& sensor, uint32_t extclk_hz,
              Variables& variables) {
  centre_window(sensor, kWindowWidth, size.window_height, variables);
  variables.set(var::kCamSensorCfgPixclk, kPixelHz);
  // Two clocks a pixel, with the module's N of 1 and P of 8.
  variables.set(var::kCamSysctlPllDividerMN1Clk,
                0x100 | (18 * kPixelHz + extclk_hz - 1) / extclk_hz);
  variables.set(var::kCamSysctlPllDividerP1Clk, 0x0088);
  variables.set(var::kCamSensorCfgFrameLengthLines, size.frame_length);
  variables.set(var::kCamSensorCfgLineLengthPck, size.line_length);
  variables.set(var::kCamCropWindowXoffset, 0);
  variables.set(var::kCamCropWindowYoffset, 0);
  variables.set(var::kCamCropWindowWidth, kWindowWidth);
  variables.set(var::kCamCropWindowHeight, size.window_height);
  variables.set(var::kCamOutputWidth, size.output_width);
  variables.set(var::kCamOutputHeight, size.output_height);
}

}  // namespace

bool prepare_built_in_sequence(int index, const SensorDescription& sensor, uint32_t extclk_hz,
                               Variables& variables) {
  if (index < kBars) {
    set_size(kSizes[index % kFirstLinear], sensor, extclk_hz, variables);
    variables.set(var::kCamSensorControlOperationMode,
                  index < kFirstLinear ? kHdrOperation : kLinearOperation);
  } else if (index <= kLeaveBars) {
    variables.set(var::kCamModeSelect, index == kBars ? kPatternSource : kSensorSource);
    if (index == kBars) variables.set(var::kCamModeTestPatternSelect, kBarsPattern);
  } else if (index <= kRotate) {
    const bool flips = index == kFlip || index == kRotate;
    const bool mirrors = index == kMirror || index == kRotate;
    variables.set(var::kCamSensorControlReadMode,
                  flips * var::kCamSensorControlReadModeVertFlipEn |
                      mirrors * var::kCamSensorControlReadModeHorzMirrorEn);
  }
  return index <= kRotate;
}

}  // namespace ifp::firmware
