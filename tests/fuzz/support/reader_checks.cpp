#include "tests/fuzz/support/reader_checks.h"

#include <algorithm>
#include <cctype>
#include <fstream>

#include "tb/config/script_line.h"
#include "tb/io/input_error.h"
#include "tests/support/files.h"

namespace ifp::fuzz {
namespace {

constexpr uint64_t kLongestWait = cli::kLongestWaitMs * cli::kPicosecondsPerMs;

bool is_one_line(std::string_view text) {
  return std::ranges::none_of(text, [](unsigned char letter) { return std::iscntrl(letter); });
}

void check_message(const std::string& message, const std::filesystem::path& folder) {
  require(is_one_line(message), "the error is not one line: " + message);
  require(message.starts_with(folder.string()), "the error names no file: " + message);
  const size_t cure = message.find("; ", message.find(": "));
  require(cure != message.npos && cure + 2 < message.size(), "the error has no cure: " + message);
}

void check_span(int address, size_t size) {
  require(size != 0 && address + size <= 0x10000, "a transfer is empty or passes the last address");
}

void check_bits(int address, int size, uint32_t mask, uint32_t value) {
  require(size == 1 || size == 2 || size == 4, "a number is not of 8, 16 or 32 bits");
  check_span(address, size);
  require(mask <= cli::all_bits(size), "a mask is wider than its number");
  require((value & ~mask) == 0, "a value has bits outside its mask");
}

void check_action(const cli::Write& write) { check_span(write.address, write.bytes.size()); }

void check_action(const cli::Modify& modify) {
  check_bits(modify.address, modify.size, modify.mask, modify.bits);
}

void check_action(const cli::Check& check) {
  check_bits(check.address, check.size, check.mask, check.value);
  require(check.patience_picoseconds <= kLongestWait, "a poll outlasts the longest wait");
}

void check_action(const cli::Delay& delay) {
  require(delay.picoseconds <= kLongestWait, "a delay outlasts the longest wait");
}

void check_action(const cli::AwaitStartUp&) {}

}  // namespace

Outcome read_as_file(const std::string& name, std::string_view bytes,
                     const std::function<void(const std::filesystem::path&)>& read) {
  static const test::ScratchFolder folder;
  const std::filesystem::path path = folder / name;
  require(!(std::ofstream(path, std::ios::binary) << bytes << std::flush).fail(),
          "cannot write " + path.string());
  Outcome outcome = Outcome::kAccepted;
  try {
    read(path);
  } catch (const tb::InputError& error) {
    check_message(error.what(), folder.path());
    outcome = Outcome::kRefused;
  }
  std::filesystem::remove(path);
  return outcome;
}

void check_script(const cli::Script& script, std::string_view text) {
  require(!script.steps.empty() || !script.notices.empty(), "nothing is sent, and nothing said");
  const int most_lines = 1 + std::ranges::count(text, '\n') + std::ranges::count(text, '\r');
  for (const cli::Step& step : script.steps) {
    require(step.place.line >= 1 && step.place.line <= most_lines, "a step is on no line");
    std::visit([](const auto& action) { check_action(action); }, step.action);
  }
}

}  // namespace ifp::fuzz
