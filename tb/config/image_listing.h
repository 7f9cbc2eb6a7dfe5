// Describes an SPI image in YAML.
#pragma once

#include <filesystem>
#include <string>

namespace ifp::cli {

// The result builds the very same bytes again. Throws InputError for an image that is not good.
std::string list_image(const std::filesystem::path& image);

}  // namespace ifp::cli
