#include "tb/config/script_line.h"

#include <fmt/core.h>

#include <cctype>
#include <charconv>
#include <cmath>

#include "tb/config/text.h"
#include "tb/config/text_file.h"
#include "tb/io/input_error.h"

namespace ifp::cli {

void ScriptLine::fail(std::string_view cause, std::string_view cure) const {
  throw tb::InputError(place.file, fmt::format("line {}: {}", place.line, cause), cure);
}

int64_t ScriptLine::integer(std::string_view operand, std::string_view what, int64_t lowest,
                            int64_t highest) const {
  const std::optional<int64_t> number = parse_integer(operand);
  if (!number || *number < lowest || *number > highest) {
    fail(fmt::format("{} cannot be {}", what, excerpt(operand)),
         fmt::format("give a whole number from {0} to {1} (0x{1:X})", lowest, highest));
  }
  return *number;
}

uint16_t ScriptLine::address(std::string_view operand) const {
  // "0040" means the command register, and would be read as forty.
  if (operand.size() > 1 && operand[0] == '0' &&
      std::isdigit(static_cast<unsigned char>(operand[1]))) {
    fail(fmt::format("the address {} looks hexadecimal", excerpt(operand)), "put 0x before it");
  }
  return integer(operand, "the address", 0, 0xFFFF);
}

uint64_t ScriptLine::picoseconds(std::string_view operand) const {
  double ms = -1;
  if (const std::optional<int64_t> whole = parse_integer(operand)) {
    ms = *whole;
  } else {
    const char* end = operand.data() + operand.size();
    if (std::from_chars(operand.data(), end, ms, std::chars_format::fixed).ptr != end) ms = -1;
  }
  if (!(ms >= 0 && ms <= kLongestWaitMs)) {
    fail(fmt::format("the delay cannot be {}", excerpt(operand)),
         fmt::format("give a number of milliseconds from 0 to {}", kLongestWaitMs));
  }
  return std::llround(ms * kPicosecondsPerMs);
}

void ScriptLine::check_span(int address, size_t size) const {
  if (address + size > 0x10000) {
    fail(fmt::format("{} bytes from 0x{:04X} go past the last address", size, address),
         "correct the address");
  }
}

std::vector<ScriptLine> read_script_lines(const std::filesystem::path& path) {
  const std::string text = read_text(path);
  std::vector<ScriptLine> lines;
  int number = 0;
  for (const std::string_view line : split(text, '\n')) {
    ++number;
    if (!line.empty()) lines.push_back({{path.string(), number}, std::string(line)});
  }
  return lines;
}

std::string excerpt(std::string_view text) {
  size_t length = 80;
  if (text.size() <= length) return fmt::format("'{}'", text);
  while ((text[length] & 0xC0) == 0x80 && length > 0) --length;  // not inside a UTF-8 character
  return fmt::format("'{}...'", text.substr(0, length));
}

}  // namespace ifp::cli
