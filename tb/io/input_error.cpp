#include "tb/io/input_error.h"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

namespace ifp::tb {
namespace {

// File names and the libraries' messages can hold anything.
std::string one_line(std::string text) {
  std::replace_if(
      text.begin(), text.end(), [](unsigned char c) { return std::iscntrl(c) != 0; }, ' ');
  return text;
}

}  // namespace

InputError::InputError(const std::filesystem::path& file, std::string_view cause,
                       std::string_view cure)
    : std::runtime_error(one_line(fmt::format("{}: {}; {}", file.string(), cause, cure))) {}

}  // namespace ifp::tb
