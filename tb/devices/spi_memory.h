// An SPI NOR flash or EEPROM. Times are in picoseconds. See docs/sensor-model.md.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "tb/devices/spi_parts.h"

namespace ifp::tb {

class SpiMemory {
 public:
  // The bytes after `contents` are FF. Throws std::invalid_argument if it does not fit.
  explicit SpiMemory(const SpiPart& part, std::span<const uint8_t> contents = {});

  // The byte level. The answer is FF while the memory is not driving.
  void select(bool selected, uint64_t now);
  uint8_t exchange(uint8_t byte, uint64_t now);

  // The bit level, in mode 0. Call whenever a wire changes. Returns MISO, high if not driven.
  bool pins(bool cs_bar, bool sclk, bool mosi, uint64_t now);

  // Cuts the power and restores it, leaving a program or erase partly done.
  void lose_power(uint64_t now);

  // As they will be once the memory is no longer busy.
  const std::vector<uint8_t>& contents() const { return contents_; }
  const SpiPart& part() const { return part_; }

  int protocol_errors() const { return protocol_errors_; }
  const std::string& first_protocol_error() const { return first_protocol_error_; }

 private:
  enum Opcode : uint8_t {
    kIgnored = 0x00,
    kWriteStatus = 0x01,
    kProgram = 0x02,
    kRead = 0x03,
    kWriteDisable = 0x04,
    kReadStatus = 0x05,
    kWriteEnable = 0x06,
    kFastRead = 0x0B,
    kErase4k = 0x20,
    kErase32k = 0x52,
    kReadId = 0x9F,
    kWake = 0xAB,
    kPowerDown = 0xB9,
    kEraseChip = 0xC7,
    kEraseBlock = 0xD8,
  };

  // What has arrived since CS fell.
  struct Command {
    Opcode opcode = kIgnored;
    int64_t bytes = 0;
    uint32_t address = 0;
    uint8_t new_status = 0;
    std::map<uint32_t, uint8_t> page;  // by offset
  };

  // The latest write, with what is needed to take some of it back.
  struct Write {
    uint64_t start = 0;
    uint64_t end = 0;
    uint32_t address = 0;
    std::vector<uint8_t> before;
  };

  struct Shifter {
    int bits = 0;  // of this byte so far
    uint8_t in = 0;
    uint8_t out = 0xFF;
    bool miso = true;
    std::optional<uint64_t> last_rise;
    bool too_fast = false;
  };

  void power_up();
  bool busy(uint64_t now) const { return now < write_.end; }
  uint8_t status(uint64_t now) const;
  uint8_t protection_mask() const;
  uint32_t first_protected() const;
  bool understands(uint8_t opcode) const;
  int64_t data_bytes() const;

  uint8_t next_output(uint64_t now) const;
  void receive(uint8_t byte, uint64_t now);
  void receive_opcode(uint8_t byte, uint64_t now);
  void sclk_rose(bool mosi, uint64_t now);
  void sclk_fell(uint64_t now);

  void execute(uint64_t now);
  bool begin_write(uint32_t address, uint32_t bytes, uint64_t duration, uint64_t now);
  void write_status(uint64_t now);
  void program(uint64_t now);
  void erase(uint32_t bytes, uint64_t duration, uint64_t now);
  void interrupt_write(uint64_t now);
  void count_error(std::string_view what, uint64_t now);

  SpiPart part_;
  std::vector<uint8_t> contents_;
  uint8_t stored_status_ = 0;  // block protection and its lock
  bool write_enabled_ = false;
  bool asleep_ = false;
  bool selected_ = false;
  Command command_;
  Write write_;

  bool cs_bar_ = true;
  bool sclk_ = false;
  Shifter shifter_;

  int protocol_errors_ = 0;
  std::string first_protocol_error_;
};

}  // namespace ifp::tb
