#include "tb/config/ini_operands.h"

#include <fmt/core.h>

#include <bit>
#include <utility>

#include "tb/config/text.h"
#include "tb/config/variable_lookup.h"

namespace ifp::cli {
namespace {

// Each with its opposite; the longer first, as "<=" starts with "<".
constexpr std::pair<std::string_view, Relation> kConditions[] = {
    {"==", Relation::kUnequal}, {"!=", Relation::kEqual},  {"<=", Relation::kGreater},
    {">=", Relation::kLess},    {"<", Relation::kAtLeast}, {">", Relation::kAtMost}};

Target one_element(const ScriptLine& line, std::string_view name) {
  const std::optional<Target> target = find_target(name, line.chip);
  if (!target) {
    line.fail(
        fmt::format("no variable is called {}", excerpt(name)),
        fmt::format("remove the line, or did you mean {}?", nearest_variable(name, line.chip)));
  }
  if (target->count != 1) {
    line.fail(fmt::format("{} has {} elements", target->variable->name, target->count),
              fmt::format("name one, such as {}_0", target->variable->name));
  }
  return *target;
}

}  // namespace

Bits named_variable(const ScriptLine& line, std::string_view name) {
  const Target target = one_element(line, name);
  const var::Description& variable = *target.variable;
  return {target.address(), variable.size,      all_bits(variable.size),
          to_upper(name),   variable.is_signed, variable.is_status};
}

Bits named_field(const ScriptLine& line, std::string_view variable, std::string_view field) {
  Bits bits = named_variable(line, variable);
  std::string known;
  for (const var::Field& candidate : fields_of(*one_element(line, variable).variable, line.chip)) {
    if (candidate.name == to_upper(field)) {
      bits.name += fmt::format(" {}", candidate.name);
      bits.mask = candidate.mask;
      bits.is_signed = false;
      return bits;
    }
    known += fmt::format("{}, ", candidate.name);
  }
  line.fail(fmt::format("{} has no field called {}", bits.name, excerpt(field)),
            fmt::format("use {}{}a mask and the address 0x{:04X}", known,
                        known.empty() ? "" : "or ", bits.address));
}

PlacedValue place_value(const ScriptLine& line, const Bits& bits, std::string_view operand) {
  const std::string what = bits.name.empty() ? "the value" : bits.name;
  if (bits.whole()) {
    // Signed variables are written both as -1 and as 0xFFFF.
    const int64_t lowest = bits.is_signed ? -(int64_t{bits.mask} + 1) / 2 : 0;
    return {static_cast<uint32_t>(line.integer(operand, what, lowest, bits.mask)) & bits.mask};
  }
  const uint64_t value = line.integer(operand, what, 0, UINT32_MAX);
  const uint64_t outside = ~uint64_t{bits.mask};
  const int shift = std::countr_zero(bits.mask);
  if ((value << shift & outside) == 0) return {static_cast<uint32_t>(value << shift)};
  if ((value & outside) == 0) return {static_cast<uint32_t>(value), true};
  line.fail(fmt::format("{} does not fit the mask 0x{:X}", operand, bits.mask),
            fmt::format("give a value within 0x{:X}", bits.mask >> shift));
}

bool is_condition(std::string_view operand) { return operand.find_first_of("=!<>") == 0; }

PollEnd read_condition(const ScriptLine& line, std::string_view operand) {
  for (const auto& [sign, opposite] : kConditions) {
    if (operand.starts_with(sign)) return {opposite, trim(operand.substr(sign.size()))};
  }
  line.fail(fmt::format("{} is not a condition", excerpt(operand)),
            "write ==, !=, <, <=, > or >= before the value");
}

}  // namespace ifp::cli
