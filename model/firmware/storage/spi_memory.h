// Drives a NOR flash or an EEPROM on the SPI pins. For the main loop only.
#pragma once

#include <span>

#include "model/firmware/host_protocol.h"
#include "model/firmware/scheduler.h"

namespace ifp::firmware {

struct SpiDevice {
  // The values are the driver IDs of Query Device and Config Device.
  enum Kind : uint8_t { kNone = 0, kEeprom = 2, kNor = 4 };

  Kind kind = kNone;
  uint8_t address_bytes = 0;  // 0 while unknown
  uint32_t bytes = 0;         // likewise
  uint32_t jedec_id = 0;

  uint32_t page_bytes() const;
  uint32_t block_bytes() const;
};

class SpiMemory {
 public:
  SpiMemory(Hardware& hardware, Scheduler& scheduler)
      : hardware_(hardware), scheduler_(scheduler) {}

  // Whether anything answers. It is quick even if the memory is busy.
  bool present();

  // Fills in `device`. An EEPROM has no ID, so it gives away only its address width, and that only
  // if it holds an image.
  void detect();

  // The fastest clock that is not above `hz`. False if there is none so slow.
  bool set_clock(uint32_t hz);

  void read(uint32_t address, std::span<uint8_t> bytes);

  // These start the work, and busy() says when it has ended. A write must stay within a page.
  void write(uint32_t address, std::span<const uint8_t> bytes);
  void erase_block(uint32_t address);
  void erase_all();
  bool busy();

  SpiDevice device;

 private:
  uint8_t exchange(uint8_t byte);
  void begin(uint8_t opcode);
  void begin(uint8_t opcode, uint32_t address);
  void end();
  void send(uint8_t opcode);
  uint8_t status();
  void allow_writing();
  int find_address_bytes();

  Hardware& hardware_;
  Scheduler& scheduler_;
};

}  // namespace ifp::firmware
