// The segments that come before a JPEG frame's coded data, in the data sheet's order.
#pragma once

#include <cstdint>
#include <vector>

#include "model/jpeg/format.h"

namespace ifp::model {

using JpegBytes = std::vector<uint8_t>;

// From SOI to SOS; empty if the settings ask for no header.
JpegBytes jpeg_header(const JpegSettings& settings);

// Appends a number of two bytes, the high one first.
inline void append_word(JpegBytes& bytes, uint32_t word) {
  bytes.push_back(word >> 8 & 0xFF);
  bytes.push_back(word & 0xFF);
}

}  // namespace ifp::model
