#include "model/control/host_port.h"

#include <utility>

namespace ifp::model {
namespace {

constexpr uint16_t kRequestBits = 0x000F;

}  // namespace

void HostPort::hard_reset() {
  device_addresses_ = reg::kUserDefinedDeviceAddressId.after_reset;
  misc_ = reg::kResetAndMiscControl.after_reset;
  options_ = 0;
  soft_reset();
}

void HostPort::soft_reset() {
  access_ = physical_address_ = logical_address_ = command_high_ = layers = patch_bytes_used = 0;
  command_ = command_register().after_reset;
  new_requests_ = taken_requests_ = held_requests_ = 0;
  waiting_ = true;
  physical_ = taken_ = pool_claimed_ = false;
}

uint16_t* HostPort::stored_register(uint16_t word_address) {
  if (word_address ==
      (is_as0260() ? as0260::kUserDefinedDeviceAddressId : reg::kUserDefinedDeviceAddressId)
          .address)
    return &device_addresses_;
  if (word_address == reg::kResetAndMiscControl.address) return &misc_;
  if (word_address == (is_as0260() ? as0260::kPadControl : reg::kMcuBootOptions).address)
    return &options_;
  if (word_address == reg::kAccessCtlStat.address) return &access_;
  if (word_address == reg::kPhysicalAddressAccess.address) return &physical_address_;
  if (word_address == reg::kLogicalAddressAccess.address) return &logical_address_;
  return nullptr;
}

uint16_t HostPort::through_window(uint16_t address) const {
  const uint16_t within = address - reg::kMcuVariableData.address;
  if (within >= 16) return address;
  return within + (physical_ ? (access_ & 1) << 15 | (physical_address_ & 0x7FFF)
                             : 0x8000 | logical_address_);
}

std::optional<int> HostPort::variable_at(uint16_t address) const {
  if (physical_ && address >= 0x8000) return std::nullopt;
  return is_as0260() ? firmware::variable_offset(address, 1, as0260::kPages)
                     : firmware::variable_offset(address);
}

void HostPort::write_command(uint16_t word) {
  command_ = word | (is_as0260() ? command_ & kRequestBits : 0);
  waiting_ = word & kDoorbell;
  new_requests_ |= word & kRequestBits;
}

uint8_t HostPort::read(uint16_t address) {
  const bool holds = is_as0260() && address == command_register().address;
  const uint16_t held = std::exchange(held_requests_, holds ? command_ & kRequestBits : 0);
  const uint16_t target = through_window(address);
  if (physical_ && target >= patch::kRamAddress) return patch_ram[target - patch::kRamAddress];
  if (const auto offset = variable_at(target)) return variables[*offset];

  const uint16_t word_address = address & ~1;
  uint16_t word = 0;
  if (const uint16_t* stored = stored_register(word_address)) word = *stored;
  if (word_address == reg::kChipVersionReg.address) word = static_cast<uint16_t>(id_);
  if (word_address == reg::kRevision.address && !is_as0260()) word = reg::kRevision.after_reset;
  if (word_address == command_register().address) word = command_ | held;
  if (const unsigned layer = (word_address - reg::kOverlayLayerStatus.address) / 2U; layer < 4)
    word = (layers >> 4 * layer & 8) << 12 | (layers >> 4 * layer & 7);
  return address % 2 == 0 ? word >> 8 : word;
}

bool HostPort::write(uint16_t address, uint8_t byte) {
  held_requests_ = 0;
  const uint16_t target = through_window(address);
  if (physical_ && target >= patch::kRamAddress + patch_bytes_used) {
    patch_ram[target - patch::kRamAddress] = byte;
  } else if (const auto offset = variable_at(target)) {
    variables[*offset] = byte;
    pool_claimed_ |= !is_as0260() && target >= var::kCmdHandlerParamsPool.address;
  }

  if (address == command_register().address) command_high_ = byte;
  if (address == command_register().address + 1) write_command(command_high_ << 8 | byte);

  uint16_t* stored = stored_register(address & ~1);
  if (stored == nullptr) return false;
  *stored = address % 2 == 0 ? byte << 8 | (*stored & 0xFF) : (*stored & 0xFF00) | byte;
  if (stored == &physical_address_ || stored == &logical_address_)
    physical_ = stored == &physical_address_;
  const bool resets = misc_ & reg::kResetAndMiscControlResetSocI2c;
  misc_ &= ~reg::kResetAndMiscControlResetSocI2c;
  return resets;
}

void HostPort::take_command() {
  taken_ = true;
  taken_requests_ = std::exchange(new_requests_, 0);
  waiting_ = pool_claimed_ = false;
}

void HostPort::finish_command(uint16_t result) {
  if (is_as0260()) {
    const uint16_t ended = result & kRequestBits & ~new_requests_;
    if (ended != 0) command_ &= ~(ended | (~result & as0260::kCommandRegisterOk));
    return;
  }
  if (taken_ && waiting_) return;
  command_ = result;
  taken_ = waiting_ = false;
}

}  // namespace ifp::model
