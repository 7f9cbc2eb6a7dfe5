// Builds an SPI image from its description in YAML, which docs/flash.md sets out.
#pragma once

#include <cstdint>
#include <filesystem>
#include <vector>

#include "tb/config/image_records.h"
#include "tb/config/variables_file.h"

namespace ifp::cli {

// In the order of the file. All throw InputError.
std::vector<ImageRecord> read_records(const YamlFile& file);
std::vector<ImageRecord> read_records(const std::filesystem::path& yaml);

std::vector<uint8_t> build_image(const std::filesystem::path& yaml);

}  // namespace ifp::cli
