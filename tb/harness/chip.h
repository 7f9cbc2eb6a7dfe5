// A simulated chip on a board with its sensor, as the host sees it. The RTL and the model each
// provide one, and given the same host they produce the same frames.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string_view>
#include <vector>

#include "model/common/image.h"
#include "tb/devices/ar0132.h"

namespace ifp::tb {

// The words on DOUT during one frame.
using VideoFrame = Image<uint16_t>;

struct BoardOptions {
  Ar0132* sensor = nullptr;  // null: none is fitted
  uint8_t sensor_address = 0x10;
  bool auto_config = true;  // the level of SPI_SDI
  // Sees the output of "capture" and of each stage, once a frame.
  std::function<void(std::string_view stage, const Picture& output)> observe;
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

  // Runs until a frame has left the chip. Throws RtlError if none comes.
  virtual VideoFrame next_frame() = 0;
};

}  // namespace ifp::tb
