// A simulated chip on a board with its sensor, as the host sees it. The RTL and the model each
// provide one, and given the same host they produce the same frames.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string_view>
#include <vector>

#include "model/common/image.h"
#include "model/control/chain.h"
#include "model/firmware/host_protocol.h"
#include "tb/devices/ar0132.h"
#include "tb/devices/i2c_host.h"
#include "tb/devices/pulse_train.h"
#include "tb/devices/spi_memory.h"
#include "tb/devices/video_format.h"

namespace ifp::tb {

// That a build has unless its parameters say otherwise.
constexpr uint32_t usual_core_hz(ChipId id) {
  return id == ChipId::kAs0260 ? 96'000'000 : 74'250'000;
}

// The DAC's codes, as model::composite_field divides them.
struct CompositeField {
  int64_t number = 0;  // from the raster's start
  std::vector<uint16_t> codes;
};

struct BoardOptions {
  Ar0132* sensor = nullptr;  // null: none is fitted
  uint8_t sensor_address = 0x10;
  bool auto_config =
      true;  // the level of SPI_SDI, if no memory is fitted, or of the AS0260's CONFIG
  // Sees the output of "capture" and of each stage, once a frame.
  std::function<void(std::string_view stage, const Picture& output)> observe;
  SpiMemory* memory = nullptr;  // null: none is fitted
  ChipId id = ChipId::kAp0101;
  uint32_t core_hz = 74'250'000;
  std::vector<uint8_t> built_in_image;  // that a bitstream carries
  std::function<void(const CompositeField& field)> on_composite;
  bool saddr = false;
};

class Chip {
 public:
  virtual ~Chip() = default;

  // One I2C transfer each.
  virtual void write(uint16_t address, std::span<const uint8_t> bytes) = 0;
  virtual std::vector<uint8_t> read(uint16_t address, size_t count) = 0;

  // Lets the chip's time pass.
  virtual void wait(uint64_t picoseconds) = 0;
  virtual uint64_t picoseconds() const = 0;

  // Runs until a frame or field has left the chip. Throws RtlError if none comes.
  virtual VideoFrame next_frame() = 0;
};

// GPIO n is bit n.
struct OutputPins {
  uint8_t gpio = 0;
  uint8_t gpio_driven = 0;
  bool trigger = false;
  bool trigger_driven = false;
  bool sensor_awake = false;    // RESET_BAR_OUT
  bool sensor_clocked = false;  // EXT_CLK_OUT runs
  bool spi_selected = false;

  bool operator==(const OutputPins&) const = default;
};

// With the pins that the rest of the board has.
class FittedChip : public Chip {
 public:
  // Whatever a host may put on the bus. False if it is not acknowledged.
  virtual bool transfer(std::span<const I2cMessage> messages) = 0;

  // Pulses RESET_BAR. A new chip has just had this done.
  virtual void reset() = 0;

  // Or the AS0260's SHUTDOWN.
  virtual void set_standby(bool level) = 0;
  // For a daisy chain, which carries nothing back: run one chip, and then the next.
  virtual void set_saddr(model::Edges edges) = 0;
  virtual model::Edges chain() const = 0;
  // The levels that the pins have unless the chip drives them.
  virtual void set_gpio(uint8_t levels) = 0;
  virtual void set_frame_sync(const PulseTrain& pulses) = 0;
  // While it is cut, the sensor neither hears nor answers.
  virtual void set_sensor_bus_cut(bool cut) = 0;
  virtual OutputPins outputs() const = 0;

  // Frames that have left the chip, looked at or not, and when the last one began.
  virtual int frames() const = 0;
  virtual uint64_t frame_start() const = 0;
};

}  // namespace ifp::tb
