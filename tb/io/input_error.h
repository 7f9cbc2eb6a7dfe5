// The one exception that readers and writers throw.
#pragma once

#include <filesystem>
#include <stdexcept>
#include <string>
#include <string_view>

namespace ifp::tb {

// With a space for each control character, so that a file can neither add a line to a message nor
// steer a terminal.
std::string plain_line(std::string_view text);

// what() is one line: "FILE: CAUSE; CURE".
struct InputError : std::runtime_error {
  using std::runtime_error::runtime_error;
  InputError(const std::filesystem::path& file, std::string_view cause, std::string_view cure);
};

}  // namespace ifp::tb
