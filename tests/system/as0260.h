// An AS0260 on a board, with small frames and slow clocks so that the RTL is quick.
#pragma once

#include "tb/devices/video_decoder.h"
#include "tb/io/unpacked_frame.h"
#include "tests/system/board.h"

namespace ifp::test {

inline Fittings as0260_with(uint32_t core_hz = kSlowHz, bool config_pin = false) {
  return {.sensor_options = {.part = tb::SensorPart::kFullHd},
          .auto_config = config_pin,
          .id = ChipId::kAs0260,
          .core_hz = core_hz};
}

// The values of CAM_OUTPUT_FORMAT and CAM_PORT_OUTPUT_CONTROL.
inline constexpr uint16_t kYuv = 0, kRgb = 0x100, kBayer = 0x200, kProcessedBayer = 0xE00,
                          kJpeg = 0x300;
inline constexpr uint16_t kParallel = 0, kOneLane = 1, kTwoLanes = 3;

// Frames of kQuickFrame, in YCbCr.
inline void set_quick_as0260(tb::Host& host, int width = 32, int height = 32) {
  host.state();
  host.set_window(width, height);
  host.set(as0260::kCamSensorCfgPixclk, kSlowHz / 2);
  host.set(as0260::kCamSensorCfgLineLengthPck, kSlowLine);
  host.set(as0260::kCamSensorCfgFrameLengthLines, 362);
  host.set(as0260::kCamAetMaxFrameRate, 0);
  host.set(as0260::kCamOutputFormat, kYuv);
}

inline void stream_as0260(Board& board) {
  set_quick_as0260(board.host);
  ASSERT_EQ(board.host.change_config(), Result::kOk);
}

inline std::pair<int, int> size_of(const tb::VideoFrame& frame) {
  const tb::VideoFrame plain = tb::unpacked(frame);
  return {tb::pixel_width(plain), plain.height};
}

// From the last frame's start to the next one's.
inline double next_frames_rate(tb::FittedChip& chip) {
  const uint64_t start = chip.frame_start();
  chip.next_frame();
  return 1.0 * tb::kSecond / (chip.frame_start() - start);
}

}  // namespace ifp::test
