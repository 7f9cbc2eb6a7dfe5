#include "tb/devices/ar0132_serial.h"

namespace ifp::tb::ar0132 {

bool SerialPort::select(uint8_t address7, uint64_t now) {
  address_bytes_ = 0;
  return address7 == address7_ && now >= ready_time_;
}

bool SerialPort::receive(uint8_t byte, uint64_t now) {
  if (now < ready_time_) return false;
  if (address_bytes_ < 2) {
    ++address_bytes_;
    pointer_ = pointer_ << 8 | byte;
    word_ = sensor_.read(pointer_);
  } else if (pointer_++ % 2 == 0) {
    word_ = byte << 8;
  } else {
    const uint16_t address = pointer_ - 2;
    word_ = (word_ & 0xFF00) | byte;
    sensor_.write(address, word_);
    if (address == kReset && (word_ & kSoftResetBit) != 0) on_soft_reset_(now);
  }
  return true;
}

uint8_t SerialPort::transmit() {
  if (pointer_ % 2 == 0) word_ = sensor_.read(pointer_);
  return pointer_++ % 2 == 0 ? word_ >> 8 : word_ & 0xFF;
}

}  // namespace ifp::tb::ar0132
