// Host variables: big-endian numbers in a RAM that the I2C port reaches too.
#pragma once

#include <cstdint>

namespace ifp {

template <typename T, int Count>
struct Variable {
  uint16_t address;  // as the host sees it
  uint16_t offset;   // in the variable RAM
};

// One that is in hardware, below 0x8000.
struct HostRegister {
  uint16_t address;
  uint16_t after_reset;
};

struct VariablePage {
  uint16_t address;
  uint16_t bytes;
  uint16_t offset;
};

struct VariableDefault {
  uint16_t offset;
  uint16_t bytes;
  uint32_t value;
};

}  // namespace ifp
