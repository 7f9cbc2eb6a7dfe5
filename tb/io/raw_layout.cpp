#include "tb/io/raw_layout.h"

#include <fmt/core.h>

namespace ifp::tb {
namespace {

// The fewest pixels whose low bits fill whole bytes.
int mipi_group(int bits) { return bits == 12 ? 2 : 4; }

// A group is each pixel's high byte, then all their low bits with the first pixel's lowest.
int32_t packed_sample(const uint8_t* row, int x, int bits) {
  const int group = mipi_group(bits), low_bits = bits - 8;
  const uint8_t* high = row + x / group * (group * bits / 8);
  int low = 0;
  for (int n = 0; n < group * low_bits / 8; ++n) low |= high[group + n] << 8 * n;
  return high[x % group] << low_bits | (low >> x % group * low_bits & ((1 << low_bits) - 1));
}

}  // namespace

size_t RawLayout::row_bytes() const {
  if (packing != kMipi) return static_cast<size_t>(width) * (packing == kWords ? 2 : 1);
  const int group = mipi_group(bits);
  return static_cast<size_t>(width + group - 1) / group * group * bits / 8;
}

std::span<const uint8_t> RawLayout::stored_row(std::span<const uint8_t> file, int y) const {
  return file.subspan((frame * height + y) * stride, stride);
}

bool RawLayout::read_row(std::span<const uint8_t> file, int y, std::span<int32_t> samples) const {
  const uint8_t* row = stored_row(file, y).data();
  const int spare = 16 - bits;
  bool fits = true;
  for (int x = 0; x < width; ++x) {
    if (packing != kWords) {
      samples[x] = packing == kMipi ? packed_sample(row, x, bits) : row[x];
      continue;
    }
    const int32_t word = row[2 * x + !big_endian] << 8 | row[2 * x + big_endian];
    samples[x] = msb_aligned ? word >> spare : word;
    const int32_t low = word % (1 << spare);
    fits &=
        msb_aligned ? low == 0 || std::abs(low - (word >> bits)) <= (spare > 1) : word >> bits == 0;
  }
  return fits;
}

std::string RawLayout::description() const {
  std::string text = packing == kMipi ? fmt::format("MIPI RAW{}", bits) : "bytes";
  if (packing == kWords) {
    text = big_endian ? "big-endian words" : "little-endian words";
    if (bits < 16)
      text += fmt::format(" with {} bits at the {}", bits, msb_aligned ? "top" : "bottom");
  }
  if (stride != row_bytes()) text += fmt::format(", in rows padded to {} bytes", stride);
  if (frames != 1) text += fmt::format(", frame {} of {}", frame + 1, frames);
  return text;
}

std::string RawLayout::options() const {
  std::string text = packing == kMipi ? "--packing mipi" : "--packing none";
  if (packing == kWords) {
    text = big_endian ? "--byte-order big" : "--byte-order little";
    if (bits < 16) text += msb_aligned ? " --align msb" : " --align lsb";
  }
  if (stride != row_bytes() || frames != 1) text += fmt::format(" --stride {}", stride);
  return frames != 1 ? text + fmt::format(" --frame {}", frame + 1) : text;
}

}  // namespace ifp::tb
