// A chip on a real board, reached through its serial bridge. docs/boards.md has the protocol.
#pragma once

#include <chrono>
#include <string>

#include "tb/harness/chip.h"

namespace ifp::cli {

// All of these throw InputError if the port, the bridge or the chip does not answer.
class SerialChip final : public tb::Chip {
 public:
  SerialChip(std::string port, uint8_t address);
  SerialChip(const SerialChip&) = delete;
  SerialChip& operator=(const SerialChip&) = delete;
  ~SerialChip() override;

  void write(uint16_t address, std::span<const uint8_t> bytes) override;
  std::vector<uint8_t> read(uint16_t address, size_t count) override;
  void wait(uint64_t picoseconds) override;
  uint64_t picoseconds() const override;
  tb::VideoFrame next_frame() override;

 private:
  enum Step : uint8_t { kStart, kStop, kWrite, kRead, kReadLast };
  struct Request {
    Step step;
    uint8_t operand = 0;
  };

  void set_up_port();
  std::vector<Request> addressing(uint16_t address) const;
  // The bytes that were read.
  std::vector<uint8_t> transfer(const std::vector<Request>& requests);
  uint8_t next_reply();
  [[noreturn]] void fail(const std::string& cause, const std::string& cure) const;

  std::string port_;
  uint8_t address_;
  int descriptor_;
  std::chrono::steady_clock::time_point opened_ = std::chrono::steady_clock::now();
};

}  // namespace ifp::cli
