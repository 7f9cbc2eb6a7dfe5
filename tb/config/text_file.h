// Reads a text file, however an editor saved it.
#pragma once

#include <filesystem>
#include <string>

namespace ifp::cli {

// Gives UTF-8 with LF line ends and plain spaces. The file is UTF-16 if a byte-order mark says so,
// and otherwise UTF-8 or, failing that, Latin-1. Throws InputError.
std::string read_text(const std::filesystem::path& path);

}  // namespace ifp::cli
