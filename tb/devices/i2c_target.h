// The bit level of an I2C target that never stretches the clock.
#pragma once

#include <cstdint>

namespace ifp::tb {

// The byte level. A true result is an acknowledge.
struct I2cDevice {
  virtual ~I2cDevice() = default;
  virtual bool select(uint8_t address7, uint64_t now) = 0;
  virtual bool receive(uint8_t byte, uint64_t now) = 0;
  virtual uint8_t transmit() = 0;
};

class I2cTarget {
 public:
  explicit I2cTarget(I2cDevice& device) : device_(device) {}

  // Call whenever a wire changes. True while the target pulls SDA low.
  bool update(bool scl, bool sda, uint64_t now);

  // Lets go of the bus until the next start.
  void abandon() { begin(State::kIdle); }

 private:
  enum class State { kIdle, kAddress, kReceiving, kTransmitting };

  void begin(State state);
  void scl_rose(bool sda);
  void scl_fell(uint64_t now);
  void end_byte(uint64_t now);
  void end_acknowledge();

  I2cDevice& device_;
  State state_ = State::kIdle;
  bool scl_ = true;
  bool sda_ = true;
  bool pulling_ = false;
  bool acknowledged_ = false;
  int clocks_ = 0;  // so far in this byte: the ninth is the acknowledge
  uint8_t shift_ = 0;
};

}  // namespace ifp::tb
