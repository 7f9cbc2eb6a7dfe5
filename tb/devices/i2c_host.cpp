#include "tb/devices/i2c_host.h"

#include <algorithm>
#include <cmath>

namespace ifp::tb {
namespace {

// Meets the low and high minima of both standard and fast mode at their full speeds.
constexpr double kLowShare = 0.56;
constexpr uint8_t kReadBit = 1;

}  // namespace

I2cHost::I2cHost(I2cWires& wires, double clock_hz) : wires_(wires) { set_speed(clock_hz); }

void I2cHost::set_speed(double clock_hz) {
  const uint64_t period = std::llround(1e12 / clock_hz);
  low_time_ = std::llround(period * kLowShare);
  high_time_ = period - low_time_;
}

bool I2cHost::write(uint8_t address8, uint16_t reg, std::span<const uint8_t> bytes) {
  const bool acknowledged =
      send_register(address8, reg) &&
      std::all_of(bytes.begin(), bytes.end(), [&](uint8_t byte) { return send(byte); });
  stop();
  return acknowledged;
}

std::optional<std::vector<uint8_t>> I2cHost::read(uint8_t address8, uint16_t reg, size_t count) {
  if (send_register(address8, reg)) return read_current(address8, count);
  stop();
  return std::nullopt;
}

std::optional<std::vector<uint8_t>> I2cHost::read_current(uint8_t address8, size_t count) {
  std::vector<uint8_t> bytes(count);
  const I2cMessage message = {static_cast<uint8_t>(address8 >> 1), true, bytes};
  return transfer({&message, 1}) ? std::optional(bytes) : std::nullopt;
}

bool I2cHost::transfer(std::span<const I2cMessage> messages) {
  if (messages.empty()) return true;
  const bool acknowledged = std::all_of(messages.begin(), messages.end(),
                                        [&](const I2cMessage& one) { return exchange(one); });
  stop();
  return acknowledged;
}

bool I2cHost::exchange(const I2cMessage& message) {
  const std::span<uint8_t> bytes = message.bytes;
  start();
  if (!send(message.address7 << 1 | message.is_read)) return false;
  if (!message.is_read)
    return std::all_of(bytes.begin(), bytes.end(), [&](uint8_t byte) { return send(byte); });
  // The target holds SDA until a byte is refused, so even an empty read takes one.
  if (bytes.empty()) receive(false);
  for (uint8_t& byte : bytes) byte = receive(&byte != &bytes.back());
  return true;
}

bool I2cHost::send_register(uint8_t address8, uint16_t reg) {
  start();
  return send(address8 & ~kReadBit) && send(reg >> 8) && send(reg & 0xFF);
}

void I2cHost::start() {
  if (holding_bus_) {
    raise_clock(true);
    wires_.wait(low_time_);
  }
  holding_bus_ = true;
  sda_ = false;
  wires_.drive(true, sda_);
  wires_.wait(high_time_);
}

void I2cHost::stop() {
  raise_clock(false);
  wires_.wait(high_time_);
  wires_.drive(true, true);
  wires_.wait(low_time_);
  holding_bus_ = false;
}

// One low phase of SCL, with SDA moving in the middle of it.
void I2cHost::raise_clock(bool sda) {
  wires_.drive(false, sda_);
  wires_.wait(low_time_ / 2);
  sda_ = sda;
  wires_.drive(false, sda_);
  wires_.wait(low_time_ - low_time_ / 2);
  wires_.drive(true, sda_);
}

// Samples as SCL rises, so a target that answers late is caught.
bool I2cHost::exchange_bit(bool sda) {
  raise_clock(sda);
  const bool level = wires_.sda();
  wires_.wait(high_time_);
  return level;
}

bool I2cHost::send(uint8_t byte) {
  for (int bit = 7; bit >= 0; --bit) exchange_bit(((byte >> bit) & 1) != 0);
  return !exchange_bit(true);
}

uint8_t I2cHost::receive(bool acknowledge) {
  uint8_t byte = 0;
  for (int bit = 7; bit >= 0; --bit) byte |= static_cast<int>(exchange_bit(true)) << bit;
  exchange_bit(!acknowledge);
  return byte;
}

}  // namespace ifp::tb
