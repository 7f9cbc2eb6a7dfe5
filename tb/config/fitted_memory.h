// The SPI memory on a simulated board.
#pragma once

#include <filesystem>

#include "tb/devices/spi_memory.h"

namespace ifp::cli {

// `image` is an image, the YAML that builds one, or empty for a blank memory. With no `part`, it is
// the usual one. Throws InputError.
tb::SpiMemory fit_memory(const std::filesystem::path& image, const std::string& part);

}  // namespace ifp::cli
