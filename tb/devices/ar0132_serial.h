// The sensor's two-wire protocol: a 16-bit address, then 16-bit words, high bytes first.
#pragma once

#include <functional>

#include "tb/devices/ar0132.h"
#include "tb/devices/i2c_target.h"

namespace ifp::tb::ar0132 {

class SerialPort : public I2cDevice {
 public:
  SerialPort(Ar0132& sensor, uint8_t address7, std::function<void(uint64_t now)> on_soft_reset)
      : sensor_(sensor), address7_(address7), on_soft_reset_(std::move(on_soft_reset)) {}

  // Acknowledges nothing before this time.
  void ignore_until(uint64_t time) { ready_time_ = time; }

  bool select(uint8_t address7, uint64_t now) override;
  bool receive(uint8_t byte, uint64_t now) override;
  uint8_t transmit() override;

 private:
  Ar0132& sensor_;
  uint8_t address7_;
  std::function<void(uint64_t)> on_soft_reset_;
  uint64_t ready_time_ = 0;
  int address_bytes_ = 0;
  uint16_t pointer_ = 0;  // counts bytes
  uint16_t word_ = 0;     // held between its two bytes
};

}  // namespace ifp::tb::ar0132
