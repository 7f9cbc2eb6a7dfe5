// The variables as their description has them, so that no test rests on the generated code alone.
#pragma once

#include <yaml-cpp/yaml.h>

#include <cstdint>
#include <map>
#include <string>
#include <vector>

namespace ifp::test {

struct DescribedVariable {
  std::string name;
  uint16_t address;
  int size;  // bytes in one element
  std::string acts;
  std::vector<uint8_t> after_reset;
  std::map<std::string, uint32_t> fields;  // name to mask
};

inline DescribedVariable describe_variable(const YAML::Node& entry) {
  DescribedVariable variable = {entry["name"].Scalar(), entry["address"].as<uint16_t>(),
                                std::stoi(entry["type"].Scalar().substr(1)) / 8,
                                entry["acts"].Scalar()};
  const YAML::Node defaults = entry["default"];
  const auto one_for_all = std::vector(entry["count"].as<int>(1), defaults.as<int>(0));
  for (const int value : defaults.as<std::vector<int>>(one_for_all)) {
    for (int n = variable.size - 1; n >= 0; --n) variable.after_reset.push_back(value >> 8 * n);
  }
  variable.fields = entry["fields"].as<std::map<std::string, uint32_t>>(variable.fields);
  return variable;
}

inline std::vector<DescribedVariable> describe_variables(const std::string& file) {
  std::vector<DescribedVariable> variables;
  for (const YAML::Node& page : YAML::LoadFile(file)) {
    if (page["bytes"].as<int>(0) == 0) continue;
    for (const YAML::Node& entry : page["variables"]) variables.push_back(describe_variable(entry));
  }
  return variables;
}

// Those in the variable RAM. Tests run in the project's top folder.
inline const std::vector<DescribedVariable>& described_variables() {
  static const auto kVariables = describe_variables("model/firmware/ap0101_variables.yaml");
  return kVariables;
}

// Without the pages that it shares with the other chips.
inline const std::vector<DescribedVariable>& as0260_variables() {
  static const auto kVariables = describe_variables("model/firmware/as0260_variables.yaml");
  return kVariables;
}

}  // namespace ifp::test
