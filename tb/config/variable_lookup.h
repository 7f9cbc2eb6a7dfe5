// Finds the host's registers and variables by the names that people type.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "model/firmware/host_protocol.h"
#include "regs/variable_names.h"

namespace ifp::cli {

// Some elements of a variable: all of them, or the one that a suffix picks.
struct Target {
  const var::Description* variable;
  int first;
  int count;

  uint16_t address() const { return variable->address + first * variable->size; }
};

// In any case.
std::optional<Target> find_target(std::string_view name, ChipId chip = ChipId::kAp0101);

// The one element that holds this byte.
std::optional<Target> target_at(int address, ChipId chip = ChipId::kAp0101);

std::vector<var::Field> fields_of(const var::Description& variable, ChipId chip = ChipId::kAp0101);

// For the error message when there is none.
std::string_view nearest_variable(std::string_view name, ChipId chip = ChipId::kAp0101);

}  // namespace ifp::cli
