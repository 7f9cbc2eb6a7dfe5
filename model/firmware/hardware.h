// All that the firmware needs of the chip. The soft CPU and the model each provide it.
#pragma once

#include <cstdint>
#include <optional>

#include "model/firmware/variables.h"
#include "regs/settings.h"
#include "regs/statistics.h"

namespace ifp::firmware {

// The bits of the events register.
enum Event : uint32_t { kFrameStarted = 1, kFrameEnded = 2, kFrameLost = 4, kCommandWaiting = 8 };

struct Build {
  uint32_t extclk_hz;
  uint32_t core_hz;
  int max_width;
};

class Hardware {
 public:
  virtual Build build() = 0;
  virtual bool auto_config() = 0;
  virtual VariableRam& variable_ram() = 0;
  virtual void delay(uint32_t microseconds) = 0;

  // Returns the events since the last call, without waiting.
  virtual uint32_t take_events() = 0;
  virtual uint16_t command() = 0;
  virtual void finish_command(uint16_t result) = 0;

  // Loads the settings and admits frames.
  virtual void start_pipeline(const Settings& settings) = 0;
  // Returns once the frame in the pipeline has left.
  virtual void stop_pipeline() = 0;
  // The settings load when the next frame ends. Ignored if the last ones are still waiting.
  virtual void commit(const Settings& settings) = 0;
  virtual void read_statistics(Statistics& statistics) = 0;

  virtual void release_sensor_reset() = 0;
  // `device` is an 8-bit write address. False or empty if a byte was not acknowledged.
  virtual bool write_sensor(uint8_t device, uint16_t address, uint16_t value) = 0;
  virtual std::optional<uint16_t> read_sensor(uint8_t device, uint16_t address) = 0;

 protected:
  ~Hardware() = default;
};

}  // namespace ifp::firmware
