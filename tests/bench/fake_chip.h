// A chip that is plain memory, and keeps a log of what the host does to it.
#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <string>
#include <vector>

#include "tb/config/script_player.h"

namespace ifp::test {

class FakeChip final : public tb::Chip {
 public:
  std::vector<uint8_t> memory = std::vector<uint8_t>(0x10000);
  std::vector<std::string> log;       // "w ADDRESS BYTES", "r ADDRESS COUNT" or "wait N us"
  std::function<void()> before_read;  // stands in for the firmware

  void write(uint16_t address, std::span<const uint8_t> bytes) override {
    log.push_back(fmt::format("w {:04X} {:02X}", address, fmt::join(bytes, "")));
    std::copy(bytes.begin(), bytes.end(), &memory[address]);
  }

  std::vector<uint8_t> read(uint16_t address, size_t count) override {
    log.push_back(fmt::format("r {:04X} {}", address, count));
    if (before_read) before_read();
    return {memory.begin() + address, memory.begin() + address + count};
  }

  void wait(uint64_t picoseconds) override {
    log.push_back(fmt::format("wait {} us", picoseconds / 1'000'000));
    now_ += picoseconds;
  }

  uint64_t picoseconds() const override { return now_; }
  tb::VideoFrame next_frame() override { throw std::logic_error("a script takes no frames"); }

  void set16(uint16_t address, uint16_t value) {
    memory[address] = value >> 8;
    memory[address + 1] = value;
  }

  double milliseconds() const { return static_cast<double>(now_) / cli::kPicosecondsPerMs; }

  // The message of the check that fails, or nothing.
  std::string failure_of(const cli::Script& script) {
    try {
      cli::play(script, *this);
    } catch (const cli::CheckFailed& failure) {
      return failure.what();
    }
    return "";
  }

 private:
  uint64_t now_ = 0;
};

}  // namespace ifp::test
