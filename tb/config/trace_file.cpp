#include "tb/config/trace_file.h"

#include <fmt/core.h>

#include "tb/config/script_line.h"
#include "tb/config/text.h"

namespace ifp::cli {
namespace {

// The operation, then its operands.
using Words = std::vector<std::string_view>;

void check_form(const ScriptLine& line, const Words& words, std::string_view operands) {
  const size_t wanted = words_of(operands).size();
  if (words.size() != 1 + wanted) {
    line.fail(fmt::format("{} takes {} operand(s), not {}", words[0], wanted, words.size() - 1),
              fmt::format("write '{} {}'", words[0], operands));
  }
}

Write read_write(const ScriptLine& line, const Words& words, int size) {
  check_form(line, words, "ADDRESS VALUE");
  const uint16_t address = line.address(words[1]);
  line.check_span(address, size);
  return {address, bus_bytes(line.integer(words[2], "the value", 0, all_bits(size)), size)};
}

Check read_check(const ScriptLine& line, const Words& words, uint64_t patience) {
  check_form(line, words, "ADDRESS MASK VALUE");
  const uint16_t address = line.address(words[1]);
  line.check_span(address, 2);
  const uint32_t mask = line.integer(words[2], "the mask", 0, 0xFFFF);
  const uint32_t value = line.integer(words[3], "the value", 0, 0xFFFF);
  if (value & ~mask) {
    line.fail(
        fmt::format("{} has bits outside the mask {}, so it cannot match", words[3], words[2]),
        "give the mask first, then the value");
  }
  return {.address = address,
          .size = 2,
          .mask = mask,
          .value = value,
          .patience_picoseconds = patience};
}

Step read_step(const ScriptLine& line, const Words& words) {
  const std::string operation = to_upper(words[0]);
  if (operation == "W8") return {line.place, read_write(line, words, 1)};
  if (operation == "W16") return {line.place, read_write(line, words, 2)};
  if (operation == "W32") return {line.place, read_write(line, words, 4)};
  if (operation == "EXPECT16") return {line.place, read_check(line, words, 0)};
  if (operation == "POLL16") return {line.place, read_check(line, words, kPollPicoseconds)};
  if (operation != "DELAY") {
    line.fail(fmt::format("{} is not an operation", excerpt(words[0])),
              "use w8, w16, w32, expect16, poll16 or delay, or start a comment with #");
  }
  check_form(line, words, "MILLISECONDS");
  return {line.place, Delay{line.picoseconds(words[1])}};
}

}  // namespace

Script read_trace(const std::filesystem::path& path) {
  Script script;
  for (const ScriptLine& line : read_script_lines(path)) {
    const Words words = words_of(std::string_view(line.text).substr(0, line.text.find('#')));
    if (!words.empty()) script.steps.push_back(read_step(line, words));
  }
  if (script.steps.empty()) script.notices.push_back(path.string() + ": there is nothing to send");
  return script;
}

}  // namespace ifp::cli
