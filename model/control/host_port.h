// What the host sees at each address, a byte at a time.
#pragma once

#include <array>

#include "model/firmware/host_protocol.h"
#include "model/firmware/patch_interface.h"
#include "model/firmware/variables.h"
#include "regs/as0260.h"

namespace ifp::model {

class HostPort {
 public:
  explicit HostPort(ChipId id) : id_(id) { hard_reset(); }

  // Neither touches the RAMs.
  void hard_reset();
  void soft_reset();

  uint8_t address7(bool saddr) const { return device_addresses_ >> (saddr ? 9 : 1) & 0x7F; }

  uint8_t read(uint16_t address);
  // True if it asks for a soft reset.
  bool write(uint16_t address, uint8_t byte);

  // The firmware's side.
  uint16_t command() const { return is_as0260() ? taken_requests_ : command_; }
  bool command_waiting() const { return is_as0260() ? new_requests_ != 0 : waiting_; }
  bool pool_claimed() const { return pool_claimed_; }
  bool skips_spi() const {
    return !is_as0260() && (options_ & reg::kMcuBootOptionsSpiConfigDisable);
  }
  bool drives_chain() const { return is_as0260() && (options_ & as0260::kPadControlChainOutput); }
  void take_command();
  void finish_command(uint16_t result);

  firmware::VariableRam variables{};
  std::array<uint8_t, patch::kRamBytes> patch_ram{};
  uint32_t patch_bytes_used = 0;
  uint16_t layers = 0;

 private:
  bool is_as0260() const { return id_ == ChipId::kAs0260; }
  const HostRegister& command_register() const {
    return is_as0260() ? as0260::kCommandRegister : reg::kCommandRegister;
  }
  std::optional<int> variable_at(uint16_t address) const;
  void write_command(uint16_t word);
  uint16_t* stored_register(uint16_t word_address);
  uint16_t through_window(uint16_t address) const;

  ChipId id_;
  uint16_t device_addresses_ = 0;
  uint16_t misc_ = 0;
  uint16_t options_ = 0;  // of booting, or the AS0260's pads
  uint16_t access_ = 0;
  uint16_t physical_address_ = 0;
  uint16_t logical_address_ = 0;
  bool physical_ = false;

  uint16_t command_ = 0;
  uint8_t command_high_ = 0;
  bool waiting_ = false;
  bool taken_ = false;
  bool pool_claimed_ = false;
  uint16_t new_requests_ = 0;  // the AS0260's
  uint16_t taken_requests_ = 0;
  uint16_t held_requests_ = 0;  // as they were when the flag before them was read
};

}  // namespace ifp::model
