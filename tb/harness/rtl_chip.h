// The RTL in Verilator, touched only at its pins.
#pragma once

#include <filesystem>
#include <memory>
#include <ostream>

#include "regs/variables.h"
#include "tb/devices/ar0132_pins.h"
#include "tb/devices/csi2_receiver.h"
#include "tb/devices/i2c_host.h"
#include "tb/harness/chip.h"
#include "tb/harness/scoreboard.h"

namespace ifp::tb {

struct RtlOptions {
  uint32_t seed = 1;                 // of the power-up state and the phases of the clocks
  Scoreboard* scoreboard = nullptr;  // null: nothing is compared
  std::filesystem::path wave;        // empty: no waveform
  bool saddr = false;
  // Called now and then with the number of pixels of the present frame that have left the chip.
  std::function<void(int64_t pixels)> progress;
  // Stands between the sensor and the chip, to inject faults.
  std::function<void(SensorPins& pins)> tamper;
  std::ostream* serial_wave = nullptr;  // gets a VCD of the serial buses
  // Sees the video pins at each edge of PIXCLK_OUT on which the host samples them.
  std::function<void(const PortPins& pins, uint64_t now)> tap;
  // Stands between the sensor's HiSPi port and the chip.
  std::function<void(LaneBits& bits)> tamper_hispi;
};

// The pins that the model does not have.
struct OtherPins {
  bool driven = false;  // drive_o
  bool video_active = false;
  bool spi_active = false;  // SPI_SCLK or SPI_SDO is high
  bool two_wire_pulled_low = false;

  bool operator==(const OtherPins&) const = default;
};

// Since the last reset.
struct CpuUse {
  uint64_t clocks_awake = 0;
  int stack_bytes = 0;  // at its deepest
};

// The host's wires are those of I2cWires, whose wait() lets any amount of time pass.
class RtlChip : public FittedChip, public I2cWires {
 public:
  virtual void set_reset_bar(bool level) = 0;
  virtual OtherPins other_outputs() const = 0;
  virtual CpuUse cpu_use() const = 0;

  // A fault of the sensor: its clock runs at `rate` times what it was set to, and stops at 0.
  virtual void set_pixel_clock_rate(double rate) = 0;

  // A fault of the deserialiser: it loses so many bits of each HiSPi lane.
  virtual void slip_hispi(int bits) = 0;
  void wait(uint64_t picoseconds) override = 0;

  // What has come over the AS0260's MIPI lanes since the last reset.
  virtual const Csi2Receiver& link() const = 0;

  // Null if no sensor is fitted.
  virtual const Ar0132Pins* sensor_pins() const = 0;
};

std::unique_ptr<RtlChip> make_rtl_chip(const BoardOptions& board, const RtlOptions& options);

}  // namespace ifp::tb
