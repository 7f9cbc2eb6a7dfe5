#include "tb/devices/i2c_target.h"

namespace ifp::tb {

bool I2cTarget::update(bool scl, bool sda, uint64_t now) {
  if (scl && scl_ && sda != sda_) {
    begin(sda ? State::kIdle : State::kAddress);
  } else if (state_ != State::kIdle && scl != scl_) {
    scl ? scl_rose(sda) : scl_fell(now);
  }
  scl_ = scl;
  sda_ = sda;
  return pulling_;
}

void I2cTarget::begin(State state) {
  state_ = state;
  clocks_ = 0;
  pulling_ = false;
}

void I2cTarget::scl_rose(bool sda) {
  if (++clocks_ <= 8) {
    shift_ = shift_ << 1 | static_cast<int>(sda);
  } else if (state_ == State::kTransmitting) {
    acknowledged_ = !sda;
  }
}

void I2cTarget::scl_fell(uint64_t now) {
  if (clocks_ == 8) return end_byte(now);
  if (clocks_ == 9) end_acknowledge();
  pulling_ = state_ == State::kTransmitting && (shift_ & 0x80) == 0;
}

void I2cTarget::end_byte(uint64_t now) {
  if (state_ == State::kAddress) acknowledged_ = device_.select(shift_ >> 1, now);
  if (state_ == State::kReceiving) acknowledged_ = device_.receive(shift_, now);
  pulling_ = state_ != State::kTransmitting && acknowledged_;
}

void I2cTarget::end_acknowledge() {
  if (!acknowledged_) return abandon();
  if (state_ == State::kAddress) {
    state_ = (shift_ & 1) != 0 ? State::kTransmitting : State::kReceiving;
  }
  clocks_ = 0;
  if (state_ == State::kTransmitting) shift_ = device_.transmit();
}

}  // namespace ifp::tb
