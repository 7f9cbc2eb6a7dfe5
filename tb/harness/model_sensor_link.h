// The wires between the model and its sensor, which leap from one event to the next.
#pragma once

#include "tb/devices/ar0132_pins.h"
#include "tb/devices/pulse_train.h"

namespace ifp::tb {

class ModelSensorLink {
 public:
  ModelSensorLink(Ar0132& sensor, uint8_t address) : pins(sensor, address) {}

  // When FV will next move.
  uint64_t next_event() const;

  // Call before touching the pins. True if FV has fallen on the way.
  bool catch_up(uint64_t now);

  // One step of the firmware's bus master, with ticks of that length. Returns the bits on the wire.
  uint32_t serial(uint32_t step, uint32_t bits, uint64_t now, uint64_t tick);

  Ar0132Pins pins;

 private:
  bool drive(bool scl, bool sda, uint64_t now);

  uint64_t next_clock_ = 0;
  bool frame_valid_ = false;
  bool pulled_low_ = false;
};

}  // namespace ifp::tb
