// The -o file of `ifp run` and `ifp exec`: every frame for a .y4m or a .bin, and otherwise the
// last.
#pragma once

#include <optional>

#include "tb/cli/outputs.h"
#include "tb/harness/host.h"
#include "tb/io/y4m_file.h"

namespace ifp::cli {

// Unpacked. Throws InputError for a JPEG frame that the chip has cut short.
tb::VideoFrame decodable(const tb::VideoFrame& frame);

class VideoOutput {
 public:
  VideoOutput(Outputs& outputs, const std::filesystem::path& path);

  // Asks the chip how its stream is timed.
  void describe_stream(tb::Host& host, double frame_sync_hz);

  // As it left the chip, and unpacked.
  void add(const tb::VideoFrame& sent, const tb::VideoFrame& frame);
  void finish();

 private:
  enum class Kind { kPicture, kMovie, kBytes, kJpeg };

  std::filesystem::path path_;
  tb::OutputFile& file_;
  Kind kind_;
  double sensor_rate_ = 0;
  std::optional<tb::Y4mWriter> movie_;
  tb::VideoFrame last_;
};

}  // namespace ifp::cli
