#pragma once

#include "model/firmware/hardware.h"

namespace ifp::firmware {

// The hardware as the soft CPU reaches it, through memory.
class CpuHardware final : public Hardware {
 public:
  // Halts until there is an event.
  static void sleep();

  Build build() override;
  bool auto_config() override;
  VariableRam& variable_ram() override;
  void delay(uint32_t microseconds) override;
  uint32_t take_events() override;
  uint16_t command() override;
  void finish_command(uint16_t result) override;
  void start_pipeline(const Settings& settings) override;
  void stop_pipeline() override;
  void commit(const Settings& settings) override;
  void read_statistics(Statistics& statistics) override;
  void release_sensor_reset() override;
  bool write_sensor(uint8_t device, uint16_t address, uint16_t value) override;
  std::optional<uint16_t> read_sensor(uint8_t device, uint16_t address) override;
};

}  // namespace ifp::firmware
