// The -o file of `ifp run`: every frame for a .y4m, and otherwise the last.
#pragma once

#include <optional>

#include "tb/cli/outputs.h"
#include "tb/devices/ycbcr.h"
#include "tb/harness/host.h"
#include "tb/io/y4m_file.h"

namespace ifp::cli {

class VideoOutput {
 public:
  VideoOutput(Outputs& outputs, const std::filesystem::path& path);

  // Asks the chip how its stream is encoded and timed.
  void describe_stream(tb::Host& host, double frame_sync_hz);

  // Returns the frame's mean luma, from 0 for black to 255 for white.
  double add(const tb::VideoFrame& frame);

  void finish();

 private:
  tb::OutputFile& file_;
  tb::YcbcrEncoding encoding_;
  std::optional<tb::Y4mWriter> movie_;
  tb::VideoFrame last_;
};

}  // namespace ifp::cli
