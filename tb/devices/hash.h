// Random numbers that depend only on where they are used, not on the order of drawing.
#pragma once

#include <cstdint>

namespace ifp::tb {

// The SplitMix64 generator's output at step `counter` from the state `key`.
constexpr uint64_t hash(uint64_t key, uint64_t counter) {
  uint64_t bits = key + (counter + 1) * 0x9E3779B97F4A7C15;
  bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
  bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
  return bits ^ (bits >> 31);
}

constexpr uint64_t hash_pixel(uint64_t key, int column, int row) {
  return hash(key, (static_cast<uint64_t>(row) << 32) + column);
}

}  // namespace ifp::tb
