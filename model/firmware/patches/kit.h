// All that a patch includes. docs/patches.md shows how to write one.
#pragma once

#include <cstdint>
#include <optional>

#include "model/firmware/host_protocol.h"
#include "model/firmware/patch_interface.h"
#include "regs/variables.h"

namespace ifp::patch {

// The firmware's services, with types. Those that return bool give false if they failed.
class Services {
 public:
  explicit Services(Call call) : call_(call) {}

  bool add_command(uint16_t code) const { return ask(Service::kAddCommand, code) != kFailed; }
  bool watch_frames() const { return ask(Service::kWatchFrames) != kFailed; }

  uint8_t parameter(int index) const { return ask(Service::kReadParameter, index); }

  // Writes the value from that byte of the pool up, big-endian.
  template <typename T>
  void respond(int index, T value) const {
    for (int shift = 8 * (sizeof(T) - 1); shift >= 0; shift -= 8) {
      ask(Service::kWriteResponse, index++, value >> shift & 0xFF);
    }
  }

  template <typename T, int Count>
  T read(Variable<T, Count> variable, int element = 0) const {
    return ask(Service::kReadVariable, variable.address + element * sizeof(T), sizeof(T));
  }

  template <typename T, int Count>
  bool write(Variable<T, Count> variable, uint32_t value, int element = 0) const {
    const uint32_t address = variable.address + element * sizeof(T);
    return ask(Service::kWriteVariable, address, sizeof(T), value) != kFailed;
  }

  std::optional<uint16_t> read_sensor(uint16_t address) const {
    const uint32_t value = ask(Service::kReadSensor, address);
    if (value == kFailed) return std::nullopt;
    return value;
  }

  bool write_sensor(uint16_t address, uint16_t value) const {
    return ask(Service::kWriteSensor, address, value) != kFailed;
  }

 private:
  uint32_t ask(Service service, uint32_t a = 0, uint32_t b = 0, uint32_t c = 0) const {
    return call_(service, a, b, c);
  }

  Call call_;
};

// The patch defines this. The reason is kApplied, kFrameEnded or the code of a command it added.
Result run(uint32_t reason, Services firmware);

}  // namespace ifp::patch
