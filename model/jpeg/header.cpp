#include "model/jpeg/header.h"

#include "model/jpeg/tables.h"

namespace ifp::model {
namespace {

bool is_grey(const JpegSettings& settings) { return settings.sampling == kJpegGrey; }

JpegBytes quantisation_tables(const JpegSettings& settings) {
  JpegBytes body;
  for (int table = 0; table < (is_grey(settings) ? 1 : 2); ++table) {
    body.push_back(table);
    for (const int index : kZigzag) body.push_back(settings.steps[64 * table + index]);
  }
  return body;
}

JpegBytes frame_header(const JpegSettings& settings) {
  JpegBytes body = {8};
  append_word(body, settings.height);
  append_word(body, settings.width);
  const uint8_t luma_factors = settings.sampling == kJpeg420 ? 0x22 : 0x21;
  const JpegBytes components = is_grey(settings)
                                   ? JpegBytes{1, 1, 0x11, 0}
                                   : JpegBytes{3, 1, luma_factors, 0, 2, 0x11, 1, 3, 0x11, 1};
  for (const uint8_t byte : components) body.push_back(byte);
  return body;
}

JpegBytes huffman_tables(const JpegSettings& settings) {
  JpegBytes body;
  for (const HuffmanTable& table : kHuffmanTables) {
    if (table.is_chroma() && is_grey(settings)) continue;
    body.push_back(table.id);
    body.insert(body.end(), table.counts.begin(), table.counts.end());
    body.insert(body.end(), table.symbols.begin(), table.symbols.begin() + table.size());
  }
  return body;
}

}  // namespace

JpegBytes jpeg_header(const JpegSettings& settings) {
  if (settings.header == 0) return {};
  JpegBytes header = {0xFF, 0xD8};
  const auto segment = [&](int marker, const JpegBytes& body) {
    append_word(header, 0xFF00 | marker);
    append_word(header, body.size() + 2);
    header.insert(header.end(), body.begin(), body.end());
  };

  // Version 1.02, square pixels and no thumbnail.
  segment(0xE0, {'J', 'F', 'I', 'F', 0, 1, 2, 0, 0, 1, 0, 1, 0, 0});
  segment(0xDB, quantisation_tables(settings));
  if (settings.restart_interval != 0) {
    JpegBytes interval;
    append_word(interval, settings.restart_interval);
    segment(0xDD, interval);
  }
  segment(0xC0, frame_header(settings));
  if (settings.huffman_tables != 0) segment(0xC4, huffman_tables(settings));
  segment(0xDA, is_grey(settings) ? JpegBytes{1, 1, 0x00, 0, 63, 0}
                                  : JpegBytes{3, 1, 0x00, 2, 0x11, 3, 0x11, 0, 63, 0});
  return header;
}

}  // namespace ifp::model
