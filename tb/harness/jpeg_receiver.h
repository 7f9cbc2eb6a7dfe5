// What a host does with a JPEG frame's lines. It knows only the settings that it asked for.
#pragma once

#include <optional>
#include <vector>

#include "model/jpeg/header.h"

namespace ifp::tb {

struct JpegStatus {
  int width = 0, height = 0;  // 0 if the segment leaves them out
  uint32_t length = 0;
  uint16_t flags = 0;  // of JpegFlag
};

struct ReceivedJpeg {
  model::JpegBytes sent;  // without padding or status
  model::JpegBytes file;  // with the header or the Huffman tables, where the stream has none
  std::optional<JpegStatus> status;
};

// Throws std::runtime_error if the frame is malformed. One that the encoder has cut short is not:
// its status says so. Without a header, `settings` must have the tables of this very frame.
ReceivedJpeg receive_jpeg(const std::vector<model::JpegBytes>& lines, const JpegSettings& settings);

}  // namespace ifp::tb
