// A blocking, bit-level I2C master for targets with 16-bit register addresses.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace ifp::tb {

struct I2cWires {
  virtual ~I2cWires() = default;
  virtual void drive(bool scl, bool sda) = 0;  // true releases a wire
  virtual bool sda() = 0;
  virtual void wait(uint64_t ps) = 0;
};

// One part of a transfer, from a start or a repeated start.
struct I2cMessage {
  uint8_t address7 = 0;
  bool is_read = false;
  std::span<uint8_t> bytes;
};

// `address8` is the write form of the target's address, such as 0x90. A byte that is not
// acknowledged ends the transfer with a stop, and the result is false or empty.
class I2cHost {
 public:
  explicit I2cHost(I2cWires& wires, double clock_hz = 400e3);

  void set_speed(double clock_hz);

  bool write(uint8_t address8, uint16_t reg, std::span<const uint8_t> bytes);

  // Sets the address, then reads after a repeated start.
  std::optional<std::vector<uint8_t>> read(uint8_t address8, uint16_t reg, size_t count);

  // Reads on from where the last transfer ended.
  std::optional<std::vector<uint8_t>> read_current(uint8_t address8, size_t count);

  // Any messages, for any target.
  bool transfer(std::span<const I2cMessage> messages);

 private:
  bool exchange(const I2cMessage& message);
  void start();
  void stop();
  void raise_clock(bool sda);
  bool exchange_bit(bool sda);
  bool send(uint8_t byte);
  uint8_t receive(bool acknowledge);
  bool send_register(uint8_t address8, uint16_t reg);

  I2cWires& wires_;
  uint64_t low_time_ = 0;
  uint64_t high_time_ = 0;
  bool holding_bus_ = false;
  bool sda_ = true;
};

}  // namespace ifp::tb
