#include "tb/config/variable_lookup.h"

#include <fmt/core.h>

#include "tb/config/text.h"

namespace ifp::cli {

std::optional<Target> find_target(std::string_view name) {
  const std::string upper = to_upper(name);
  for (const var::Description& variable : var::kDescriptions) {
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

std::optional<Target> target_at(int address) {
  for (const var::Description& variable : var::kDescriptions) {
    const int offset = address - variable.address;
    if (offset >= 0 && offset < variable.size * variable.count)
      return Target{&variable, offset / variable.size, 1};
  }
  return std::nullopt;
}

std::vector<var::Field> fields_of(const var::Description& variable) {
  std::vector<var::Field> fields;
  for (const var::Field& field : var::kFields) {
    if (field.variable == variable.name) fields.push_back(field);
  }
  return fields;
}

std::string_view nearest_variable(std::string_view name) {
  std::vector<std::string_view> names;
  names.reserve(var::kDescriptions.size());
  for (const var::Description& variable : var::kDescriptions) names.push_back(variable.name);
  return nearest_name(to_upper(name), names);
}

}  // namespace ifp::cli
