#include "tb/config/variable_lookup.h"

#include <fmt/core.h>

#include <span>

#include "tb/config/text.h"

namespace ifp::cli {
namespace {

std::span<const var::Description> variables_of(ChipId chip) {
  if (chip == ChipId::kAs0260) return var::kAs0260Descriptions;
  return var::kDescriptions;
}

std::span<const var::Field> all_fields(ChipId chip) {
  if (chip == ChipId::kAs0260) return var::kAs0260Fields;
  return var::kFields;
}

}  // namespace

std::optional<Target> find_target(std::string_view name, ChipId chip) {
  const std::string upper = to_upper(name);
  for (const var::Description& variable : variables_of(chip)) {
    if (upper == variable.name) return Target{&variable, 0, variable.count};
    if (variable.count == 1 || !upper.starts_with(variable.name)) continue;
    for (int n = 0; n < variable.count; ++n) {
      const bool by_zone =
          variable.count == 25 && upper == fmt::format("{}_{}_{}", variable.name, n / 5, n % 5);
      if (by_zone || upper == fmt::format("{}_{}", variable.name, n))
        return Target{&variable, n, 1};
    }
  }
  return std::nullopt;
}

std::optional<Target> target_at(int address, ChipId chip) {
  for (const var::Description& variable : variables_of(chip)) {
    const int offset = address - variable.address;
    if (offset >= 0 && offset < variable.size * variable.count)
      return Target{&variable, offset / variable.size, 1};
  }
  return std::nullopt;
}

std::vector<var::Field> fields_of(const var::Description& variable, ChipId chip) {
  std::vector<var::Field> fields;
  for (const var::Field& field : all_fields(chip)) {
    if (field.variable == variable.name) fields.push_back(field);
  }
  return fields;
}

std::string_view nearest_variable(std::string_view name, ChipId chip) {
  std::vector<std::string_view> names;
  for (const var::Description& variable : variables_of(chip)) names.push_back(variable.name);
  return nearest_name(to_upper(name), names);
}

}  // namespace ifp::cli
