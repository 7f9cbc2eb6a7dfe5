#include "model/firmware/storage/spi_memory.h"

#include <algorithm>

#include "model/firmware/image_format.h"

namespace ifp::firmware {
namespace {

enum Opcode : uint8_t {
  kWriteStatus = 0x01,
  kProgram = 0x02,
  kRead = 0x03,
  kWriteDisable = 0x04,
  kReadStatus = 0x05,
  kWriteEnable = 0x06,
  kReadId = 0x9F,
  kWake = 0xAB,
  kEraseAll = 0xC7,
  kEraseBlock = 0xD8,
};

constexpr uint8_t kBusyBit = 1, kWriteEnabledBit = 2, kProtectionBits = 0x0C;
constexpr uint32_t kAtmel = 0x1F;
constexpr uint32_t kM25p05 = 0x202010;

constexpr uint32_t kWakeMicroseconds = 30;
// A reset does not stop an erase. This covers one block; a whole chip counts as no memory.
constexpr uint32_t kLongestWaitMicroseconds = 3'000'000;

// Most makers put log2 of the size in the ID's last byte. Three address bytes reach 16 MiB.
uint32_t nor_bytes(uint32_t jedec_id) {
  if (jedec_id >> 16 == kAtmel) return 0x8000U << std::min<uint32_t>(jedec_id >> 8 & 0x1F, 9);
  if (jedec_id == 0x622662) return 1 << 20;
  const uint32_t bits = jedec_id & 0xFF;
  return bits >= 16 && bits <= 32 ? 1U << std::min<uint32_t>(bits, 24) : 0;
}

}  // namespace

uint32_t SpiDevice::page_bytes() const {
  if (kind == kNor || bytes > 0x10000) return 256;
  return bytes <= 0x400 ? 16 : bytes <= 0x2000 ? 32 : bytes <= 0x8000 ? 64 : 128;
}

uint32_t SpiDevice::block_bytes() const {
  if (kind == kEeprom) return std::min<uint32_t>(bytes, 0x400);
  return jedec_id == kM25p05 ? 0x8000 : 0x10000;
}

uint8_t SpiMemory::exchange(uint8_t byte) {
  hardware_.write(Control::kSpiOut, byte);
  hardware_.write(Control::kSpiStart, 1);
  while (hardware_.read(Control::kSpiBusy)) {
  }
  return hardware_.read(Control::kSpiIn);
}

void SpiMemory::begin(uint8_t opcode) {
  hardware_.write(Control::kSpiSelect, 1);
  exchange(opcode);
}

void SpiMemory::begin(uint8_t opcode, uint32_t address) {
  // A part with one address byte takes the ninth bit in the opcode.
  begin(device.address_bytes == 1 ? opcode | (address >> 5 & 8) : opcode);
  for (int n = device.address_bytes - 1; n >= 0; --n) exchange(address >> 8 * n);
}

void SpiMemory::end() { hardware_.write(Control::kSpiSelect, 0); }

void SpiMemory::send(uint8_t opcode) {
  begin(opcode);
  end();
}

uint8_t SpiMemory::status() {
  begin(kReadStatus);
  const uint8_t bits = exchange(0);
  end();
  return bits;
}

bool SpiMemory::busy() { return status() & kBusyBit; }

// With nothing fitted, the pin reads the same whatever is sent.
bool SpiMemory::present() {
  if (const uint8_t bits = status(); bits != 0xFF && (bits & kBusyBit)) return true;
  send(kWake);
  scheduler_.delay(kWakeMicroseconds);
  send(kWriteEnable);
  const uint8_t enabled = status();
  send(kWriteDisable);
  return enabled & ~status() & kWriteEnabledBit;
}

void SpiMemory::detect() {
  device = {};
  if (!present()) return;
  for (const uint32_t start = scheduler_.now(); busy(); scheduler_.delay(1000)) {
    if (scheduler_.now() - start > kLongestWaitMicroseconds) return;
  }

  uint32_t id = 0;
  begin(kReadId);
  for (int n = 0; n < 3; ++n) id = id << 8 | exchange(0);
  end();
  if (id != 0 && id != 0xFFFFFF) {
    device = {SpiDevice::kNor, 3, nor_bytes(id), id};
  } else {
    device = {SpiDevice::kEeprom, static_cast<uint8_t>(find_address_bytes())};
  }
}

// Reading from address 0, the magic number comes out a byte later for each byte of address.
int SpiMemory::find_address_bytes() {
  int found = 0;
  uint32_t last_four = 0;
  begin(kRead);
  for (int sent = 1; sent <= 7 && found == 0; ++sent) {
    last_four = last_four << 8 | exchange(0);
    if (last_four == image::kMagic) found = sent - 4;
  }
  end();
  return found;
}

bool SpiMemory::set_clock(uint32_t hz) {
  if (hz == 0) return false;
  const uint32_t half_period = (hardware_.read(Control::kSysHz) / 2 - 1) / hz + 1;
  if (half_period > 255) return false;
  hardware_.write(Control::kSpiHalfPeriod, std::max<uint32_t>(half_period, 2));
  return true;
}

void SpiMemory::read(uint32_t address, std::span<uint8_t> bytes) {
  begin(kRead, address);
  for (uint8_t& byte : bytes) byte = exchange(0);
  end();
}

void SpiMemory::allow_writing() {
  // These parts power up protected. Protection on any other is the user's wish.
  if (device.jedec_id >> 16 == kAtmel && (status() & kProtectionBits)) {
    send(kWriteEnable);
    begin(kWriteStatus);
    exchange(0);
    end();
    for (int tries = 0; tries < 100 && busy(); ++tries) scheduler_.delay(100);
  }
  send(kWriteEnable);
}

void SpiMemory::write(uint32_t address, std::span<const uint8_t> bytes) {
  allow_writing();
  begin(kProgram, address);
  for (const uint8_t byte : bytes) exchange(byte);
  end();
}

void SpiMemory::erase_block(uint32_t address) {
  allow_writing();
  begin(kEraseBlock, address);
  end();
}

void SpiMemory::erase_all() {
  allow_writing();
  send(kEraseAll);
}

}  // namespace ifp::firmware
