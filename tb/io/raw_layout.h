// How the samples of a frame with no header lie in its file.
#pragma once

#include <span>
#include <string>

#include "model/common/image.h"

namespace ifp::tb {

struct RawLayout {
  enum Packing { kBytes, kWords, kMipi };

  int width = 0;
  int height = 0;
  int bits = 0;
  Packing packing = kWords;
  bool big_endian = false;  // these two are for words
  bool msb_aligned = false;
  size_t stride = 0;
  size_t frames = 1;
  size_t frame = 0;  // the one to read

  // Without padding. A MIPI row ends on a whole group.
  size_t row_bytes() const;
  // With its padding.
  std::span<const uint8_t> stored_row(std::span<const uint8_t> file, int y) const;

  // False if a word has bits outside its sample, other than copies that scale it to 16 bits.
  bool read_row(std::span<const uint8_t> file, int y, std::span<int32_t> samples) const;

  // For people, and as the options that choose it.
  std::string description() const;
  std::string options() const;

  bool operator==(const RawLayout&) const = default;
};

constexpr bool can_pack(int bits) { return bits == 10 || bits == 12 || bits == 14; }

}  // namespace ifp::tb
