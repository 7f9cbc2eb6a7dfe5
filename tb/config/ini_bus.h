// Collects a DevWare file's steps, and adds those that the file leaves to DevWare: selecting
// logical access, and letting a command finish before the next write.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/firmware/host_protocol.h"
#include "tb/config/script_line.h"

namespace ifp::cli {

inline constexpr uint16_t kFirstVariable = 0x8000;

class IniBus {
 public:
  void write(const ScriptLine& line, const Write& write);
  void modify(const ScriptLine& line, const Modify& modify);
  void check(const ScriptLine& line, const Check& check);
  void delay(const ScriptLine& line, uint64_t picoseconds);

  // Rings the doorbell, waits, and fails unless the result is 0.
  void command(const ScriptLine& line, Command command, const std::string& name);

  // Whether this address now reaches the CPU's memory in place of a variable.
  bool is_physical(uint16_t address) const { return physical_ && address >= kFirstVariable; }

  // Call before an access that must reach the variable.
  void select_variable(const ScriptLine& line, uint16_t address);

  std::vector<Step> finish();

 private:
  void note_written(const ScriptLine& line, int address, const std::vector<uint8_t>& bytes);
  void await_firmware_before(uint16_t address);
  void await_firmware();

  std::vector<Step> steps_;
  bool physical_ = false;
  std::optional<Step> owed_wait_;  // for the last command or reset
};

}  // namespace ifp::cli
