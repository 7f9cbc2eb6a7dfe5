#pragma once

#include <array>
#include <optional>
#include <span>
#include <type_traits>

#include "regs/variables.h"

namespace ifp::firmware {

// The variable RAM. The CPU sees one byte in each word.
using VariableRam = std::array<uint32_t, var::kRamBytes>;

// Where the bytes that the host sees from `address` lie in that RAM, if one page holds them all.
constexpr std::optional<int> variable_offset(uint32_t address, uint32_t bytes = 1,
                                             std::span<const VariablePage> pages = var::kPages) {
  for (const VariablePage& page : pages) {
    const uint32_t within = address - page.address;
    if (within < page.bytes && bytes <= page.bytes - within) return page.offset + within;
  }
  return std::nullopt;
}

class Variables {
 public:
  explicit Variables(VariableRam& ram) : ram_(ram.data()) {}

  template <typename T, int Count>
  [[gnu::always_inline]] T get(Variable<T, Count> variable, int index = 0) const {
    const int offset = variable.offset + index * sizeof(T);
    if constexpr (sizeof(T) == 1) return static_cast<T>(ram_[offset]);
    if constexpr (sizeof(T) == 2) return static_cast<T>(load_word(offset));
    return static_cast<T>(load(offset, sizeof(T)));
  }

  template <typename T, int Count>
  [[gnu::always_inline]] void set(Variable<T, Count> variable, std::type_identity_t<T> value,
                                  int index = 0) {
    store(variable.offset + index * sizeof(T), sizeof(T), value);
  }

  // By offset in the RAM.
  uint32_t load(int offset, int bytes) const {
    uint32_t value = 0;
    for (int n = 0; n < bytes; ++n) value = value << 8 | ram_[offset + n];
    return value;
  }

  void store(int offset, int bytes, uint32_t value) {
    for (int n = bytes - 1; n >= 0; --n, value >>= 8) ram_[offset + n] = value & 0xFF;
  }

  void reset() {
    static_assert(var::kBytes % 4 == 0);
    reset(0, var::kBytes, var::kDefaults);
  }

  // One map's part of the RAM.
  void reset(int first, int bytes, std::span<const VariableDefault> defaults) {
    for (volatile uint32_t* byte = ram_ + first; byte != ram_ + first + bytes; byte += 4) {
      byte[0] = 0;
      byte[1] = 0;
      byte[2] = 0;
      byte[3] = 0;
    }
    for (const VariableDefault& entry : defaults) store(entry.offset, entry.bytes, entry.value);
  }

 private:
  uint32_t load_word(int offset) const { return ram_[offset] << 8 | ram_[offset + 1]; }

  volatile uint32_t* ram_;
};

}  // namespace ifp::firmware
