// Reads the operands of DevWare commands that name bits, or compare them. All throw InputError.
#pragma once

#include <string>
#include <string_view>

#include "tb/config/script_line.h"

namespace ifp::cli {

// All or some of the bits at an address.
struct Bits {
  uint16_t address;
  int size;
  uint32_t mask;
  std::string name = {};  // empty if the file gave an address
  bool is_signed = false;
  bool is_status = false;

  bool whole() const { return mask == all_bits(size); }
};

// A variable or an element of one.
Bits named_variable(const ScriptLine& line, std::string_view name);
Bits named_field(const ScriptLine& line, std::string_view variable, std::string_view field);

struct PlacedValue {
  uint32_t bits;
  bool was_in_place = false;  // it fitted the mask only without a shift
};

// Moves a value up to the lowest bit of the mask.
PlacedValue place_value(const ScriptLine& line, const Bits& bits, std::string_view operand);

// A poll names what keeps it waiting, as in "!=0". This is what ends the wait.
struct PollEnd {
  Relation relation;
  std::string_view value;
};

bool is_condition(std::string_view operand);
PollEnd read_condition(const ScriptLine& line, std::string_view operand);

}  // namespace ifp::cli
