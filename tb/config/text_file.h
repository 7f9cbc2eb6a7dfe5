// Reads a text file, however an editor saved it.
#pragma once

#include <filesystem>
#include <string>

namespace ifp::cli {

inline constexpr size_t kMostTextBytes = 64 << 20, kMostTextLines = 1'000'000;

// Gives UTF-8 with LF line ends and plain spaces. The file is UTF-16 or UTF-8 or, failing those, in
// a Windows code page, taken to be the western one. Throws InputError.
std::string read_text(const std::filesystem::path& path);

}  // namespace ifp::cli
