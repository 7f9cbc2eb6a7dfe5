// The one exception that readers and writers throw.
#pragma once

#include <filesystem>
#include <stdexcept>
#include <string_view>

namespace ifp::tb {

// what() is one line: "FILE: CAUSE; CURE".
struct InputError : std::runtime_error {
  using std::runtime_error::runtime_error;
  InputError(const std::filesystem::path& file, std::string_view cause, std::string_view cure);
};

}  // namespace ifp::tb
