#include "model/control/host_port.h"

namespace ifp::model {

void HostPort::hard_reset() {
  device_addresses_ = reg::kUserDefinedDeviceAddressId.after_reset;
  misc_ = reg::kResetAndMiscControl.after_reset;
  boot_options_ = 0;
  soft_reset();
}

void HostPort::soft_reset() {
  access_ = physical_address_ = logical_address_ = command_high_ = layers = patch_bytes_used = 0;
  command_ = reg::kCommandRegister.after_reset;
  waiting_ = true;
  physical_ = taken_ = pool_claimed_ = false;
}

uint16_t* HostPort::stored_register(uint16_t word_address) {
  if (word_address == reg::kUserDefinedDeviceAddressId.address) return &device_addresses_;
  if (word_address == reg::kResetAndMiscControl.address) return &misc_;
  if (word_address == reg::kMcuBootOptions.address) return &boot_options_;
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

uint8_t HostPort::read(uint16_t address) {
  const uint16_t target = through_window(address);
  if (physical_ && target >= patch::kRamAddress) return patch_ram[target - patch::kRamAddress];
  if (const auto offset = firmware::variable_offset(target); offset && !physical_)
    return variables[*offset];

  const uint16_t word_address = address & ~1;
  uint16_t word = 0;
  if (const uint16_t* stored = stored_register(word_address)) word = *stored;
  if (word_address == reg::kChipVersionReg.address) word = static_cast<uint16_t>(id_);
  if (word_address == reg::kRevision.address) word = reg::kRevision.after_reset;
  if (word_address == kCommandRegister) word = command_;
  if (const unsigned layer = (word_address - reg::kOverlayLayerStatus.address) / 2U; layer < 4)
    word = (layers >> 4 * layer & 8) << 12 | (layers >> 4 * layer & 7);
  return address % 2 == 0 ? word >> 8 : word;
}

bool HostPort::write(uint16_t address, uint8_t byte) {
  const uint16_t target = through_window(address);
  if (physical_) {
    if (target >= patch::kRamAddress + patch_bytes_used)
      patch_ram[target - patch::kRamAddress] = byte;
  } else if (const auto offset = firmware::variable_offset(target)) {
    variables[*offset] = byte;
    pool_claimed_ |= target >= var::kCmdHandlerParamsPool.address;
  }

  if (address == kCommandRegister) command_high_ = byte;
  if (address == kCommandRegister + 1) {
    command_ = command_high_ << 8 | byte;
    waiting_ = command_ & kDoorbell;
  }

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
  waiting_ = pool_claimed_ = false;
}

void HostPort::finish_command(uint16_t result) {
  if (taken_ && waiting_) return;
  command_ = result;
  taken_ = waiting_ = false;
}

}  // namespace ifp::model
