#include "tb/config/ini_width.h"

#include <fmt/core.h>

#include "tb/config/text.h"
#include "tb/config/variable_lookup.h"

namespace ifp::cli {
namespace {

// Whether the table has elements of this size side by side in all of these bytes.
bool holds_only(ChipId chip, int address, int size, int element_size) {
  for (int at = address; at < address + size; at += element_size) {
    const std::optional<Target> target = target_at(at, chip);
    if (!target || target->address() != at || target->variable->size != element_size) return false;
  }
  return true;
}

bool splits_variable(ChipId chip, int end) {
  const std::optional<Target> target = target_at(end, chip);
  return target && target->address() != end;
}

}  // namespace

bool IniNumber::fits(int size) const {
  const int64_t span = int64_t{1} << 8 * size;
  return value >= -span / 2 && value < span;
}

IniNumber read_number(const ScriptLine& line, std::string_view operand, std::string_view what) {
  const int64_t value = line.integer(operand, what, INT32_MIN, UINT32_MAX);
  const int digits = to_upper(operand).starts_with("0X") ? operand.size() - 2 : 0;
  return {value, digits == 2 || digits == 4 || digits == 8 ? digits / 2 : 0};
}

Width width_by_digits(const IniNumber& number) {
  if (number.spelled_size != 0) return {number.spelled_size};
  if (number.fits(2)) return {2, "took 16 bits for a value of unknown width"};
  return {4, "took 32 bits for a value of unknown width"};
}

Width width_at(const ScriptLine& line, uint16_t address, const IniNumber& number) {
  const std::optional<Target> target = target_at(address, line.chip);
  // The data window is as wide as whatever it shows.
  if (!target || target->variable->name == "MCU_VARIABLE_DATA") return width_by_digits(number);
  if (address != target->address()) {
    const bool low_half = address == target->address() + 2 && number.fits(2);
    return low_half ? Width{2} : width_by_digits(number);
  }

  const int size = target->variable->size;
  if (number.fits(size)) {
    if (number.spelled_size > size && holds_only(line.chip, address, number.spelled_size, size))
      return {size, "took a value with leading zeros for one variable, not for its neighbours too"};
    return {size};
  }

  // Hosts do set neighbours in one go, but a decimal number that overflows is just a mistake.
  if (number.spelled_size == 0 || splits_variable(line.chip, address + number.spelled_size)) {
    line.fail(fmt::format("the value does not fit {} at 0x{:04X}", target->variable->name, address),
              fmt::format("give at most {} bits", 8 * size));
  }
  return {number.spelled_size, "let a value too wide for its variable run on into the next bytes"};
}

bool starts_long_variable(ChipId chip, int address) { return holds_only(chip, address, 4, 4); }

}  // namespace ifp::cli
