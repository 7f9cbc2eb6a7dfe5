#include "tb/config/ini_bus.h"

#include "regs/as0260.h"

#include <utility>

namespace ifp::cli {
namespace {

constexpr uint16_t kResetRegister = 0x001A;
constexpr uint16_t kResetBit = 0x0001;
constexpr uint16_t kPhysicalAddress = 0x098A;
constexpr uint16_t kLogicalAddress = 0x098E;
constexpr uint16_t kDataWindow = 0x0990;

bool is_as0260(const ScriptLine& line) { return line.chip == ChipId::kAs0260; }

uint16_t command_register(const ScriptLine& line) {
  return is_as0260(line) ? as0260::kCommandRegister.address : kCommandRegister;
}

// Those that stay set until a command has ended.
uint16_t busy_bits(const ScriptLine& line) { return is_as0260(line) ? 0x000F : kDoorbell; }

Step doorbell_wait(const ScriptLine& line, const std::string& subject) {
  return {line.place, Check{.address = command_register(line),
                            .size = 2,
                            .mask = busy_bits(line),
                            .value = 0,
                            .patience_picoseconds = kPollPicoseconds,
                            .subject = subject}};
}

}  // namespace

void IniBus::write(const ScriptLine& line, const Write& write) {
  line.check_span(write.address, write.bytes.size());
  await_firmware_before(write.address);
  steps_.push_back({line.place, write});
  note_written(line, write.address, write.bytes);
}

void IniBus::modify(const ScriptLine& line, const Modify& modify) {
  line.check_span(modify.address, modify.size);
  await_firmware_before(modify.address);
  steps_.push_back({line.place, modify});
  note_written(line, modify.address, bus_bytes(modify.bits, modify.size));
}

void IniBus::check(const ScriptLine& line, const Check& check) {
  line.check_span(check.address, check.size);
  steps_.push_back({line.place, check});
}

void IniBus::delay(const ScriptLine& line, uint64_t picoseconds) {
  steps_.push_back({line.place, Delay{picoseconds}});
}

void IniBus::command(const ScriptLine& line, Command command, const std::string& name) {
  if (is_as0260(line))
    line.fail("the AS0260 has no such commands", "write to its COMMAND_REGISTER");
  write(line, {kCommandRegister, bus_bytes(static_cast<uint16_t>(command), 2)});
  owed_wait_ = doorbell_wait(line, name);
  await_firmware();
  check(line,
        {.address = kCommandRegister, .size = 2, .mask = 0xFFFF, .value = 0, .subject = name});
}

void IniBus::select_variable(const ScriptLine& line, uint16_t address) {
  if (is_physical(address)) write(line, {kLogicalAddress, bus_bytes(address - kFirstVariable, 2)});
}

std::vector<Step> IniBus::finish() {
  await_firmware();
  return std::move(steps_);
}

void IniBus::note_written(const ScriptLine& line, int address, const std::vector<uint8_t>& bytes) {
  for (const uint8_t byte : bytes) {
    const int word = address & ~1;
    const int bits = address++ == word ? byte << 8 : byte;
    if (word == kPhysicalAddress) physical_ = true;
    if (word == kLogicalAddress) physical_ = false;
    if (word == command_register(line) && (bits & busy_bits(line)))
      owed_wait_ = doorbell_wait(line, "the command");
    if (word == kResetRegister && (bits & kResetBit)) {
      physical_ = false;
      owed_wait_ =
          is_as0260(line) ? doorbell_wait(line, "the restart") : Step{line.place, AwaitStartUp{}};
    }
  }
}

// The wait is put off until it matters, so that a file's own longer poll comes first, and a file
// can end the reset that it began.
void IniBus::await_firmware_before(uint16_t address) {
  if (address == kCommandRegister || address == as0260::kCommandRegister.address ||
      address >= kDataWindow)
    await_firmware();
}

void IniBus::await_firmware() {
  if (owed_wait_) steps_.push_back(*owed_wait_);
  owed_wait_.reset();
}

}  // namespace ifp::cli
