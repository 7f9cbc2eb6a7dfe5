// Commands 0x84xx: GPIO[5:1], and the sequences that their levels start. Pin n is bit n of a mask.
#pragma once

#include <optional>

#include "model/firmware/commands/request.h"
#include "model/firmware/scheduler.h"

namespace ifp::firmware {

class Gpio {
 public:
  // Levels count once they have held for this long.
  static constexpr uint32_t kDebounceMicroseconds = 2000;

  Gpio(Hardware& hardware, Scheduler& scheduler) : hardware_(hardware), scheduler_(scheduler) {}

  Result execute(Request& request);
  Result associate(uint32_t mask, uint32_t levels, uint16_t sequence);

  uint8_t levels() { return hardware_.read(Control::kGpioIn) << 1; }

  // For the main loop.
  void pins_changed();
  bool bouncing() const { return bouncing_; }
  // The sequence of an association whose levels have just come true.
  std::optional<uint16_t> next_sequence();

 private:
  enum Property { kOwner, kDirection, kEnable, kProperties };

  struct Association {
    uint8_t mask = 0;  // 0: the slot is free
    uint8_t levels = 0;
    uint16_t sequence = 0;
    bool matched = false;
  };

  Result set_property(uint32_t mask, int property, uint8_t value);
  Association* find(uint32_t mask, uint32_t levels);

  Hardware& hardware_;
  Scheduler& scheduler_;
  // By pin. Direction is 0 for an output and 1 for an input.
  std::array<std::array<uint8_t, 6>, kProperties> properties_ = {{{}, {1, 1, 1, 1, 1, 1}, {}}};
  std::array<Association, 8> associations_;
  uint8_t seen_levels_ = 0;
  bool bouncing_ = false;
  uint32_t changed_at_ = 0;
};

}  // namespace ifp::firmware
