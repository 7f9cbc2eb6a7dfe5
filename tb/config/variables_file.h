// Reads YAML mappings from the names of variables to their values.
#pragma once

#include <yaml-cpp/yaml.h>

#include <cstdint>
#include <filesystem>
#include <vector>

#include "model/firmware/host_protocol.h"

namespace ifp::cli {

struct VariableWrite {
  uint16_t address;
  int bytes;
  uint32_t value;
};

// A YAML file, whose errors name the line. All throw InputError.
class YamlFile {
 public:
  explicit YamlFile(const std::filesystem::path& path);
  YamlFile(std::filesystem::path path, std::string_view text);

  const std::filesystem::path& path() const { return path_; }
  const std::vector<YAML::Node>& documents() const { return documents_; }

  [[noreturn]] void fail(const YAML::Mark& mark, std::string_view cause,
                         std::string_view cure) const;

  // `what` names the value in the error.
  int64_t integer(const YAML::Node& value, std::string_view what, int64_t lowest,
                  int64_t highest) const;

  // One write for each element of a 'NAME: value' entry.
  std::vector<VariableWrite> variable_writes(const YAML::Node& key, const YAML::Node& value,
                                             ChipId chip = ChipId::kAp0101) const;

 private:
  std::filesystem::path path_;
  std::vector<YAML::Node> documents_;
};

// In the order of the file.
std::vector<VariableWrite> read_config(const std::filesystem::path& path,
                                       ChipId chip = ChipId::kAp0101);

}  // namespace ifp::cli
