#include "tb/harness/jpeg_receiver.h"

#include <span>
#include <stdexcept>
#include <string>

namespace ifp::tb {
namespace {

void require(bool holds, const char* what) {
  if (!holds) throw std::runtime_error(std::string("bad JPEG frame: ") + what);
}

// Takes the segment off the end.
JpegStatus take_status(model::JpegBytes& bytes, const JpegSettings& settings) {
  const auto take = [&](size_t count) {
    require(bytes.size() >= count, "it is shorter than its status segment");
    uint32_t number = 0;
    for (const uint8_t byte : std::span(bytes).last(count)) number = number << 8 | byte;
    bytes.resize(bytes.size() - count);
    return number;
  };
  JpegStatus status;
  if (settings.status_markers != 0) require(take(2) == 0xFFBD, "EOSI is missing");
  status.flags = take(2);
  status.length = take(4);
  if (settings.status_size != 0) {
    status.height = take(2);
    status.width = take(2);
    take(4);
  }
  if (settings.status_markers != 0) require(take(2) == 0xFFBC, "SOSI is missing");
  return status;
}

// Where the segment with this marker starts, or the end if the header has none.
size_t find_segment(const model::JpegBytes& bytes, int marker) {
  size_t at = 2;
  while (at + 4 <= bytes.size()) {
    if (bytes[at + 1] == marker) return at;
    at += 2 + (bytes[at + 2] << 8 | bytes[at + 3]);
  }
  return bytes.size();
}

model::JpegBytes completed(model::JpegBytes bytes, const JpegSettings& settings) {
  JpegSettings full = settings;
  full.header = full.huffman_tables = 1;
  const model::JpegBytes header = model::jpeg_header(full);
  if (settings.header == 0) {
    bytes.insert(bytes.begin(), header.begin(), header.end());
  } else if (const size_t scan = find_segment(bytes, 0xDA);
             settings.huffman_tables == 0 && scan < bytes.size()) {
    bytes.insert(bytes.begin() + scan, header.begin() + find_segment(header, 0xC4),
                 header.begin() + find_segment(header, 0xDA));
  }
  return bytes;
}

}  // namespace

ReceivedJpeg receive_jpeg(const std::vector<model::JpegBytes>& lines,
                          const JpegSettings& settings) {
  ReceivedJpeg received;
  model::JpegBytes& bytes = received.sent;
  const bool spoof = settings.spoof != 0;
  for (const model::JpegBytes& line : lines) {
    require(!spoof || line.size() == (settings.line_bytes & ~1U),
            "a line is not of the spoof width");
    bytes.insert(bytes.end(), line.begin(), line.end());
  }
  require(!spoof || settings.spoof_lines == 0 || lines.size() == settings.spoof_lines,
          "it is not of the spoof height");

  if (settings.status != 0) received.status = take_status(bytes, settings);
  while (spoof && !bytes.empty() && bytes.back() == 0xFF) bytes.pop_back();
  require(bytes.size() >= 2 && bytes.end()[-2] == 0xFF && bytes.back() == 0xD9, "EOI is missing");
  require(!received.status || received.status->length == bytes.size(),
          "its length is not that in its status segment");
  received.file = completed(bytes, settings);
  return received;
}

}  // namespace ifp::tb
