// Decides how many bytes a number in a DevWare file stands for. The format does not say: DevWare
// looks the address up in its own register database.
#pragma once

#include <cstdint>
#include <string_view>

#include "tb/config/script_line.h"

namespace ifp::cli {

struct IniNumber {
  int64_t value;
  int spelled_size;  // 1, 2 or 4 if it has 2, 4 or 8 hexadecimal digits, and otherwise 0

  // As a signed or an unsigned number.
  bool fits(int size) const;
};

IniNumber read_number(const ScriptLine& line, std::string_view operand, std::string_view what);

struct Width {
  int size;
  std::string_view guess = {};  // for a notice, if the file could mean something else
};

// For an address that says nothing about the width, such as one in patch code.
Width width_by_digits(const IniNumber& number);

// For an address that may be in the variable table. Throws InputError if the number is too large.
Width width_at(const ScriptLine& line, uint16_t address, const IniNumber& number);

// Whether a 32-bit variable starts here.
bool starts_long_variable(ChipId chip, int address);

}  // namespace ifp::cli
