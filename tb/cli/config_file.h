// Reads --config files: YAML mappings from the names of variables to their values.
#pragma once

#include <cstdint>
#include <filesystem>
#include <vector>

namespace ifp::cli {

struct VariableWrite {
  uint16_t address;
  int bytes;
  uint32_t value;
};

// In the order of the file. Throws InputError, naming the line.
std::vector<VariableWrite> read_config(const std::filesystem::path& path);

}  // namespace ifp::cli
