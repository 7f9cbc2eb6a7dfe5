// What a driver does with the chip: variables, commands and frames.
#pragma once

#include <type_traits>

#include "model/firmware/host_protocol.h"
#include "regs/as0260.h"
#include "regs/variables.h"
#include "tb/harness/chip.h"

namespace ifp::tb {

// A frame, with what the status variables said about it.
struct CapturedFrame {
  VideoFrame words;
  double exposure_ms = 0;
  double gain = 0;
  int color_temperature = 0;
  bool settled = false;
  uint32_t crc = 0;  // of the words

  bool operator==(const CapturedFrame&) const = default;
};

class Host {
 public:
  explicit Host(Chip& chip, ChipId id = ChipId::kAp0101) : chip_(chip), id_(id) {}

  ChipId id() const { return id_; }
  bool is_as0260() const { return id_ == ChipId::kAs0260; }

  uint32_t read(uint16_t address, int bytes);
  void write(uint16_t address, int bytes, uint32_t value);

  template <typename T, int Count>
  T get(Variable<T, Count> variable, int index = 0) {
    return static_cast<T>(read(variable.address + index * sizeof(T), sizeof(T)));
  }

  template <typename T, int Count>
  void set(Variable<T, Count> variable, std::type_identity_t<T> value, int index = 0) {
    write(variable.address + index * sizeof(T), sizeof(T), value);
  }

  uint16_t get(HostRegister target) { return read(target.address, 2); }
  void set(HostRegister target, uint16_t value) { write(target.address, 2, value); }

  // Returns what the command register then holds.
  Result wait_for_doorbell();

  // Rings the doorbell and waits for the result.
  Result command(Command command);
  Result command(Command command, std::span<const uint8_t> parameters);
  // Repeats an asynchronous command's status command until it is not EBUSY.
  Result await(Command status);
  std::vector<uint8_t> response(size_t bytes);

  // The AS0260's way: sets these bits of its command register, and waits for all to clear. True if
  // the chip then reports success.
  bool request(uint16_t bits);
  bool wait_for_requests();

  // The rest suit every chip.

  // Waits until the chip has booted. Variables written before that are lost.
  State state();
  Result set_state(State request);
  Result change_config() { return set_state(State::kChangeConfig); }
  Result refresh();
  // Of the last Set State, and the address of the variable that it refused, or 0.
  Result last_result();
  uint16_t refused_variable();

  // Centres a window of this size on the sensor, with the usual timing, and outputs all of it.
  void set_window(int width, int height);

  // The sensor's active rows, for set_window.
  int active_top = 8;
  int active_height = 960;

  CapturedFrame capture();

  // Waits until a raster has a picture. Call it after Change-Config.
  void wait_for_lock();

 private:
  void set_as0260_window(int width, int height);

  Chip& chip_;
  ChipId id_;
};

}  // namespace ifp::tb
