// `ifp flash`: builds an SPI image from YAML, or lists one as YAML.
#pragma once

#include <filesystem>

namespace ifp::cli {

// With an empty `output`, a description is only checked, and a listing goes to standard output.
// Throws InputError.
void run_flash(const std::filesystem::path& input, const std::filesystem::path& output);

}  // namespace ifp::cli
