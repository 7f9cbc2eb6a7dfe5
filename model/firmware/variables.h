#pragma once

#include <array>
#include <type_traits>

#include "regs/variables.h"

namespace ifp::firmware {

// The variable RAM. The CPU sees one byte in each word.
using VariableRam = std::array<uint32_t, var::kBytes>;

class Variables {
 public:
  explicit Variables(VariableRam& ram) : ram_(ram.data()) {}

  template <typename T, int Count>
  T get(Variable<T, Count> variable, int index = 0) const {
    return static_cast<T>(load(variable.offset + index * sizeof(T), sizeof(T)));
  }

  template <typename T, int Count>
  void set(Variable<T, Count> variable, std::type_identity_t<T> value, int index = 0) {
    store(variable.offset + index * sizeof(T), sizeof(T), value);
  }

  void reset() {
    for (int offset = 0; offset < var::kBytes; ++offset) ram_[offset] = 0;
    for (const VariableDefault& entry : var::kDefaults)
      store(entry.offset, entry.bytes, entry.value);
  }

 private:
  uint32_t load(int offset, int bytes) const {
    uint32_t value = 0;
    for (int n = 0; n < bytes; ++n) value = value << 8 | ram_[offset + n];
    return value;
  }

  void store(int offset, int bytes, uint32_t value) {
    for (int n = 0; n < bytes; ++n) ram_[offset + n] = value >> 8 * (bytes - 1 - n) & 0xFF;
  }

  volatile uint32_t* ram_;
};

}  // namespace ifp::firmware
