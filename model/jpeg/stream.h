// A JPEG frame as it leaves the port: in lines, with padding and the status segment.
#pragma once

#include <cstdint>
#include <vector>

#include "model/jpeg/header.h"

namespace ifp::model {

struct JpegFrame {
  std::vector<JpegBytes> lines;
  uint32_t length = 0;  // up to and with EOI
  uint16_t status = 0;  // of JpegFlag

  bool operator==(const JpegFrame&) const = default;
};

// `file` ends with EOI. If the spoof frame is too small for it, it is cut, ended again and flagged.
// `flags` are those that depend on timing, which the model does not know.
JpegFrame jpeg_frame(JpegBytes file, const JpegSettings& settings, uint16_t flags = 0);

}  // namespace ifp::model
