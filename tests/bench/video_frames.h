// Shorthand for frames as the video port's receivers deliver them.
#pragma once

#include "tb/devices/video_format.h"

namespace ifp::test {

inline tb::VideoFrame frame_of(const tb::VideoFormat& format, const std::vector<int>& words,
                               int height = 1) {
  tb::VideoFrame frame;
  frame.format = format;
  frame.width = words.size() / height;
  frame.height = height;
  frame.bits = 16;
  frame.pixels.assign(words.begin(), words.end());
  return frame;
}

}  // namespace ifp::test
