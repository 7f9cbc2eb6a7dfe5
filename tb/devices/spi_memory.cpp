#include "tb/devices/spi_memory.h"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "tb/devices/time.h"

namespace ifp::tb {
namespace {

constexpr uint8_t kErased = 0xFF;
constexpr uint8_t kNotDriving = 0xFF;
constexpr int kIdBytes = 3;
constexpr uint8_t kOpcodeA8 = 0x08;

constexpr uint8_t kBusyBit = 0x01;
constexpr uint8_t kWriteEnabledBit = 0x02;
constexpr int kProtectionShift = 2;
constexpr uint8_t kLockBit = 0x80;  // only stored, as the write-protect pin is taken to be high
constexpr uint8_t kSmallEepromOnes = 0xF0;

// Erases are far quicker than a real part's, to keep simulations short.
constexpr uint64_t kProgramTime = 700 * kMicrosecond;
constexpr uint64_t kEepromWriteTime = 5'000 * kMicrosecond;
constexpr uint64_t kBlockEraseTime = 20'000 * kMicrosecond;
constexpr uint64_t kChipEraseTime = 50'000 * kMicrosecond;
constexpr uint64_t kShortestClock = 40'000;  // 25 MHz

uint64_t write_time(const SpiPart& part) {
  return part.is_eeprom ? kEepromWriteTime : kProgramTime;
}

}  // namespace

SpiMemory::SpiMemory(const SpiPart& part, std::span<const uint8_t> contents)
    : part_(part), contents_(contents.begin(), contents.end()) {
  if (contents.size() > part.bytes) {
    throw std::invalid_argument(fmt::format("{} bytes do not fit in the {}, which holds {}",
                                            contents.size(), part.name, part.bytes));
  }
  contents_.resize(part.bytes, kErased);
  power_up();
}

void SpiMemory::power_up() {
  if (part_.powers_up_protected) stored_status_ = protection_mask();
  write_enabled_ = asleep_ = selected_ = false;
  write_ = {};
}

void SpiMemory::lose_power(uint64_t now) {
  if (busy(now)) interrupt_write(now);
  power_up();
}

// Of the bytes that were to change, the time spent decides how many did. The next is one bit short.
void SpiMemory::interrupt_write(uint64_t now) {
  const std::span cells = std::span(contents_).subspan(write_.address, write_.before.size());
  uint64_t changes = 0;
  for (size_t n = 0; n < cells.size(); ++n) changes += cells[n] != write_.before[n] ? 1 : 0;
  const uint64_t spent = std::max(now, write_.start) - write_.start;
  const uint64_t finished = changes * spent / (write_.end - write_.start);

  uint64_t change = 0;
  for (size_t n = 0; n < cells.size(); ++n) {
    const int moved_bits = cells[n] ^ write_.before[n];
    if (moved_bits == 0) continue;
    if (change == finished) cells[n] ^= moved_bits & -moved_bits;
    if (change > finished) cells[n] = write_.before[n];
    ++change;
  }
}

uint8_t SpiMemory::status(uint64_t now) const {
  uint8_t bits = stored_status_;
  if (part_.address_bytes == 1) bits |= kSmallEepromOnes;
  if (write_enabled_) bits |= kWriteEnabledBit;
  // A write keeps its enable showing until it has finished.
  return busy(now) ? bits | kBusyBit | kWriteEnabledBit : bits;
}

uint8_t SpiMemory::protection_mask() const { return (part_.is_eeprom ? 3 : 7) << kProtectionShift; }

uint32_t SpiMemory::first_protected() const {
  const int level = (stored_status_ & protection_mask()) >> kProtectionShift;
  if (level == 0) return part_.bytes;
  return part_.bytes - std::min(part_.least_protected_bytes << (level - 1), part_.bytes);
}

bool SpiMemory::understands(uint8_t opcode) const {
  if (asleep_) return opcode == kWake;
  if (part_.is_eeprom) return opcode <= kWriteEnable;
  return opcode != kErase4k || part_.erases_4k;
}

// Of a command with an address. Negative until that and any dummy byte have passed.
int64_t SpiMemory::data_bytes() const {
  return command_.bytes - 1 - part_.address_bytes - (command_.opcode == kFastRead ? 1 : 0);
}

void SpiMemory::select(bool selected, uint64_t now) {
  if (selected == std::exchange(selected_, selected)) return;
  if (!selected) execute(now);
  command_ = {};
}

uint8_t SpiMemory::exchange(uint8_t byte, uint64_t now) {
  if (!selected_) return kNotDriving;
  const uint8_t answer = next_output(now);
  receive(byte, now);
  return answer;
}

uint8_t SpiMemory::next_output(uint64_t now) const {
  switch (command_.opcode) {
    case kReadStatus:
      return status(now);
    case kReadId:
      if (command_.bytes > kIdBytes) return kNotDriving;
      return part_.jedec_id >> 8 * (kIdBytes - command_.bytes);
    case kRead:
    case kFastRead:
      if (data_bytes() < 0) return kNotDriving;
      return contents_[(command_.address + data_bytes()) % part_.bytes];
    default:
      return kNotDriving;
  }
}

void SpiMemory::receive(uint8_t byte, uint64_t now) {
  if (command_.bytes == 0) {
    receive_opcode(byte, now);
  } else if (command_.opcode == kWriteStatus) {
    if (command_.bytes == 1) command_.new_status = byte;
  } else if (command_.bytes <= part_.address_bytes) {
    command_.address = (command_.address << 8 | byte) % part_.bytes;
  } else if (command_.opcode == kProgram) {
    const int64_t offset = command_.address % part_.page_bytes + data_bytes();
    if (offset == part_.page_bytes) count_error("a write wrapped in its page", now);
    command_.page[offset % part_.page_bytes] = byte;
  }
  ++command_.bytes;
}

void SpiMemory::receive_opcode(uint8_t byte, uint64_t now) {
  uint8_t opcode = byte;
  if (part_.address_bytes == 1) {
    command_.address = (byte & kOpcodeA8) != 0 ? 1 : 0;
    opcode &= ~kOpcodeA8;
  }
  if (busy(now) && opcode != kReadStatus) {
    return count_error(fmt::format("command {:02X} came while the memory was busy", byte), now);
  }
  if (understands(opcode)) command_.opcode = static_cast<Opcode>(opcode);
}

// A command that takes no data acts only if CS rises straight after its last byte.
void SpiMemory::execute(uint64_t now) {
  const bool opcode_alone = command_.bytes == 1;
  const bool address_alone = data_bytes() == 0;
  switch (command_.opcode) {
    case kWriteEnable:
    case kWriteDisable:
      if (opcode_alone) write_enabled_ = command_.opcode == kWriteEnable;
      break;
    case kPowerDown:
      asleep_ = opcode_alone;
      break;
    case kWake:
      asleep_ = false;
      break;
    case kWriteStatus:
      if (!opcode_alone) write_status(now);
      break;
    case kProgram:
      if (data_bytes() > 0) program(now);
      break;
    case kErase4k:
      if (address_alone) erase(4 * 1024, kBlockEraseTime, now);
      break;
    case kErase32k:
      if (address_alone) erase(32 * 1024, kBlockEraseTime, now);
      break;
    case kEraseBlock:
      if (address_alone) erase(part_.block_bytes, kBlockEraseTime, now);
      break;
    case kEraseChip:
      if (opcode_alone) erase(part_.bytes, kChipEraseTime, now);
      break;
    default:
      break;
  }
}

// False if the memory refuses. Meeting protection is no error: a driver may find out by trying.
bool SpiMemory::begin_write(uint32_t address, uint32_t bytes, uint64_t duration, uint64_t now) {
  if (!std::exchange(write_enabled_, false)) {
    count_error("a write came without write enable", now);
    return false;
  }
  if (address + bytes > first_protected()) return false;
  const auto first = contents_.begin() + address;
  write_ = {
      .start = now, .end = now + duration, .address = address, .before = {first, first + bytes}};
  return true;
}

void SpiMemory::write_status(uint64_t now) {
  if (!begin_write(0, 0, write_time(part_), now)) return;
  stored_status_ = command_.new_status & (protection_mask() | kLockBit);
}

void SpiMemory::program(uint64_t now) {
  const uint32_t page = command_.address - command_.address % part_.page_bytes;
  if (!begin_write(page, part_.page_bytes, write_time(part_), now)) return;
  for (const auto& [offset, byte] : command_.page) {
    uint8_t& cell = contents_[page + offset];
    cell = part_.is_eeprom ? byte : cell & byte;
  }
}

void SpiMemory::erase(uint32_t bytes, uint64_t duration, uint64_t now) {
  const uint32_t first = command_.address - command_.address % bytes;
  if (!begin_write(first, bytes, duration, now)) return;
  std::fill_n(contents_.begin() + first, bytes, kErased);
}

bool SpiMemory::pins(bool cs_bar, bool sclk, bool mosi, uint64_t now) {
  if (cs_bar != std::exchange(cs_bar_, cs_bar)) {
    if (shifter_.bits != 0) command_ = {};
    shifter_ = {};
    select(!cs_bar, now);
  }
  const bool edge = sclk != std::exchange(sclk_, sclk);
  if (!selected_) return true;
  if (edge) sclk ? sclk_rose(mosi, now) : sclk_fell(now);
  return shifter_.miso;
}

void SpiMemory::sclk_rose(bool mosi, uint64_t now) {
  const bool early = shifter_.last_rise && now - *shifter_.last_rise < kShortestClock;
  if (early && !std::exchange(shifter_.too_fast, true)) count_error("SCLK ran over 25 MHz", now);
  shifter_.last_rise = now;
  shifter_.in = shifter_.in << 1 | static_cast<int>(mosi);
  shifter_.bits = (shifter_.bits + 1) % 8;
  if (shifter_.bits == 0) receive(shifter_.in, now);
}

void SpiMemory::sclk_fell(uint64_t now) {
  if (shifter_.bits == 0) shifter_.out = next_output(now);
  shifter_.miso = (shifter_.out << shifter_.bits & 0x80) != 0;
}

void SpiMemory::count_error(std::string_view what, uint64_t now) {
  if (protocol_errors_++ > 0) return;
  first_protocol_error_ = fmt::format("{}, at {} us", what, now / kMicrosecond);
}

}  // namespace ifp::tb
