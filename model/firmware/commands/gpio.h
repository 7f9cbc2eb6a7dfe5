// Commands 0x84xx: GPIO[5:1], and the sequences that their levels start. Pin n is bit n of a mask.
#pragma once

#include <optional>

#include "model/firmware/commands/request.h"
#include "model/firmware/scheduler.h"

namespace ifp::firmware {

class Gpio {
 public:
  Gpio(Hardware& hardware, Scheduler& scheduler) : hardware_(hardware), scheduler_(scheduler) {}

  Result execute(Request& request);
  Result associate(uint32_t mask, uint32_t levels, uint16_t sequence);

  uint8_t levels() { return hardware_.read(Control::kGpioIn) << 1; }

  // For the main loop.
  void watch();
  // Some levels have come true, and watch() must be called again soon to see that they hold.
  bool bouncing() const { return bouncing_; }
  // The sequence of an association whose levels have come true and held.
  std::optional<uint16_t> next_sequence();

 private:
  enum Property { kOwner, kDirection, kEnable, kProperties };

  struct Association {
    uint8_t mask = 0;  // 0: the slot is free
    uint8_t levels = 0;
    uint16_t sequence = 0;
    enum : uint8_t { kUnmatched, kBouncing, kHeld } state = kUnmatched;
    bool due = false;
    uint32_t matched_at = 0;
  };

  Result set_property(uint32_t mask, int property, uint8_t value);
  Association* find(uint32_t mask, uint32_t levels);

  Hardware& hardware_;
  Scheduler& scheduler_;
  // By pin. Direction is 0 for an output and 1 for an input.
  std::array<std::array<uint8_t, 6>, kProperties> properties_ = {{{}, {1, 1, 1, 1, 1, 1}, {}}};
  std::array<Association, 8> associations_;
  bool bouncing_ = false;
};

}  // namespace ifp::firmware
