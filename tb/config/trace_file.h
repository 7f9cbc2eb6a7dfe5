// Reads a trace: a host's transfers, one a line. docs/configuration.md gives the format.
#pragma once

#include <filesystem>

#include "tb/config/script.h"

namespace ifp::cli {

// Throws InputError.
Script read_trace(const std::filesystem::path& path);

}  // namespace ifp::cli
