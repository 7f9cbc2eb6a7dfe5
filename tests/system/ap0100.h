// An AP0100 with a memory, for the tests of its blocks.
#pragma once

#include "model/common/test_patterns.h"
#include "tb/devices/video_decoder.h"
#include "tests/support/bitmaps.h"
#include "tests/support/images.h"
#include "tests/system/board.h"

namespace ifp::test {

inline Fittings ap0100_with(const std::string& yaml = "start: host") {
  return {.sensor_options = {.noise = false},
          .memory = "M25P05A",
          .image = image_of(yaml),
          .id = ChipId::kAp0100,
          .core_hz = kSlowHz};
}

inline void stream_slowly(Board& board) {
  set_slow_window(board.host, 32, 32);
  ASSERT_EQ(board.host.change_config(), Result::kOk);
}

inline Result load_buffer(Board& board, int buffer, int layer, int bitmap, bool shows = true) {
  return board.command(Command::kLoadBuffer,
                       {static_cast<uint8_t>(buffer), static_cast<uint8_t>(layer),
                        static_cast<uint8_t>(bitmap >> 8), static_cast<uint8_t>(bitmap), shows});
}

// 8-bit RGB, after so many frames have gone by.
inline ColorImage picture_after(Board& board, int frames) {
  for (; frames > 0; --frames) board.chip->next_frame();
  return std::get<ColorImage>(tb::decode_picture(board.chip->next_frame()));
}

inline bool looks(const ColorPixel& pixel, uint32_t rgba) {
  for (int c = 0; c < 3; ++c) {
    if (std::abs(pixel[c] - static_cast<int>(rgba >> (24 - 8 * c) & 0xFF)) > 4) return false;
  }
  return true;
}

}  // namespace ifp::test
