// Numbers of one to four bytes, most significant first, as the buses and the image hold them.
#pragma once

#include <cstdint>

namespace ifp {

constexpr uint32_t load_big_endian(const uint8_t* bytes, int count) {
  uint32_t value = 0;
  for (int n = 0; n < count; ++n) value = value << 8 | bytes[n];
  return value;
}

constexpr void store_big_endian(uint8_t* bytes, int count, uint32_t value) {
  for (int n = count - 1; n >= 0; --n, value >>= 8) bytes[n] = value;
}

}  // namespace ifp
