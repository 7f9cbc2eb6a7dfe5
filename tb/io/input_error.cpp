#include "tb/io/input_error.h"

#include <fmt/core.h>

namespace ifp::tb {

std::string plain_line(std::string_view text) {
  std::string line;
  for (const uint8_t byte : text) {
    // U+0080 to U+009F are controls too.
    const bool ends_control = byte >= 0x80 && byte < 0xA0 && line.ends_with('\xC2');
    if (ends_control) line.pop_back();
    line += byte < ' ' || byte == 0x7F || ends_control ? ' ' : static_cast<char>(byte);
  }
  return line;
}

InputError::InputError(const std::filesystem::path& file, std::string_view cause,
                       std::string_view cure)
    : std::runtime_error(plain_line(fmt::format("{}: {}; {}", file.string(), cause, cure))) {}

}  // namespace ifp::tb
