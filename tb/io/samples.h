// A picture's samples as PNG and PGM store them.
#pragma once

#include <cstdint>
#include <vector>

namespace ifp::tb {

struct StoredSamples {
  int width = 0;
  int height = 0;
  int channels = 0;            // 1 or 3, interleaved
  int bits = 0;                // 8 or 16
  std::vector<uint8_t> bytes;  // high byte first

  size_t row_bytes() const { return static_cast<size_t>(width) * channels * bits / 8; }
};

}  // namespace ifp::tb
