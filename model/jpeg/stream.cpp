#include "model/jpeg/stream.h"

#include <algorithm>
#include <utility>

namespace ifp::model {
namespace {

void append_status(JpegBytes& bytes, const JpegSettings& settings, const JpegFrame& frame) {
  if (settings.status_markers != 0) append_word(bytes, 0xFFBC);
  if (settings.status_size != 0) {
    bytes.insert(bytes.end(), 4, 0);
    append_word(bytes, settings.width);
    append_word(bytes, settings.height);
  }
  append_word(bytes, frame.length >> 16);
  append_word(bytes, frame.length);
  append_word(bytes, frame.status);
  if (settings.status_markers != 0) append_word(bytes, 0xFFBD);
}

}  // namespace

JpegFrame jpeg_frame(JpegBytes file, const JpegSettings& settings, uint16_t flags) {
  JpegBytes bytes = std::move(file);
  const size_t line = settings.line_bytes & ~1, status = jpeg_status_bytes(settings);
  size_t total = bytes.size() + status;
  if (settings.spoof != 0) {
    total = line * (settings.spoof_lines != 0 ? settings.spoof_lines : (total + line - 1) / line);
  }
  if (bytes.size() + status > total) {
    bytes.resize(total - status - 2);
    append_word(bytes, 0xFFD9);
    flags |= kJpegOversize;
  }
  if ((flags & (kJpegTooLarge | kJpegAborted)) == 0) flags |= kJpegWhole;

  JpegFrame frame = {.length = static_cast<uint32_t>(bytes.size()), .status = flags};
  bytes.resize(total - status, 0xFF);
  if (settings.status != 0) append_status(bytes, settings, frame);
  for (size_t start = 0; start < total; start += line) {
    frame.lines.emplace_back(bytes.data() + start, bytes.data() + std::min(start + line, total));
  }
  return frame;
}

}  // namespace ifp::model
