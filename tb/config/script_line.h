// The lines of a trace or a DevWare file, and the operands that both formats have.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "model/firmware/host_protocol.h"
#include "tb/config/script.h"

namespace ifp::cli {

// Beyond any real wait, and far from overflowing a count of picoseconds.
inline constexpr int kLongestWaitMs = 3'600'000;

// Its errors are InputErrors that name the file and the line.
struct ScriptLine {
  Place place;
  std::string text;               // trimmed, and not empty
  ChipId chip = ChipId::kAp0101;  // whose names and addresses it has

  [[noreturn]] void fail(std::string_view cause, std::string_view cure) const;

  // `what` names the operand in the error.
  int64_t integer(std::string_view operand, std::string_view what, int64_t lowest,
                  int64_t highest) const;
  uint16_t address(std::string_view operand) const;

  // From milliseconds, which may have a fraction.
  uint64_t picoseconds(std::string_view operand) const;

  // Refuses a transfer that would wrap round to address 0.
  void check_span(int address, size_t size) const;
};

std::vector<ScriptLine> read_script_lines(const std::filesystem::path& path);

// In quotes, and cut short if it would swamp a message.
std::string excerpt(std::string_view text);

}  // namespace ifp::cli
