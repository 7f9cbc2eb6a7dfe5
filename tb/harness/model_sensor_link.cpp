#include "tb/harness/model_sensor_link.h"

#include <algorithm>

#include "model/firmware/hardware.h"

namespace ifp::tb {

uint64_t ModelSensorLink::next_event() const {
  if (!pins.clock_running()) return kNever;
  return next_clock_ + (pins.clocks_to_next_change() - 1) * pins.clock_period();
}

bool ModelSensorLink::catch_up(uint64_t now) {
  bool fell = false;
  while (pins.clock_running() && next_clock_ <= now) {
    const uint64_t period = pins.clock_period();
    const uint64_t clocks =
        std::min(pins.clocks_to_next_change(), (now - next_clock_) / period + 1);
    const bool frame_valid = pins.skip(clocks).fv;
    fell |= frame_valid_ && !frame_valid;
    frame_valid_ = frame_valid;
    next_clock_ += clocks * period;
  }
  next_clock_ = std::max(next_clock_, now + 1);
  return fell;
}

bool ModelSensorLink::drive(bool scl, bool sda, uint64_t now) {
  // The second pass shows the sensor what its own answer did to the wire.
  for (int pass = 0; pass < 2; ++pass) pulled_low_ = pins.serial(scl, sda && !pulled_low_, now);
  return sda && !pulled_low_;
}

uint32_t ModelSensorLink::serial(uint32_t step, uint32_t bits, uint64_t now, uint64_t tick) {
  if (step != firmware::kSerialTransfer) {
    const bool starts = step == firmware::kSerialStart;
    if (!starts) drive(false, false, now + tick);
    drive(true, starts, now + 3 * tick);
    drive(true, !starts, now + 5 * tick);
    if (starts) drive(false, false, now + 7 * tick);
    return bits;
  }
  uint32_t seen = 0;
  for (int bit = 8; bit >= 0; --bit, now += 5 * tick) {
    const bool sda = bits >> bit & 1;
    drive(false, sda, now + tick);
    seen = seen << 1 | drive(true, sda, now + 3 * tick);
    drive(false, sda, now + 5 * tick);
  }
  return seen;
}

}  // namespace ifp::tb
