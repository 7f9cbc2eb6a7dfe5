// Finds a sensor, and drives it as its description says. For the main loop only.
#pragma once

#include <initializer_list>

#include "model/firmware/exposure.h"
#include "model/firmware/sensor_bus.h"
#include "model/firmware/sensor_pll.h"
#include "model/firmware/storage/stored_image.h"

namespace ifp::firmware {

class SensorDriver {
 public:
  SensorDriver(Hardware& hardware, Scheduler& scheduler, Variables& variables, SensorBus& bus,
               StoredImage& image, std::span<const SensorDescription* const> known);

  // Resets the sensor, identifies it and sends its start-up tables. Only a success is remembered.
  Result find();
  // After a failure, so that the next find() starts again.
  void forget() { device_ = 0; }

  // Its 8-bit bus address, or 0 while none has been found.
  uint8_t device() const { return device_; }
  bool awake() const { return awake_; }
  // The first known one's while none has been found.
  const SensorDescription& description() const { return description_; }

  // EXT_CLK_OUT, which standby stops.
  void run_clock(bool runs);

  // These return false if the sensor did not acknowledge.
  bool start(const StreamMode& mode, const SensorPll& pll, const Exposure& exposure);
  // After a start that waits for a trigger, which then need not come.
  bool run_free() { return write_control(description().control_streaming); }
  bool stop();
  // Written during frame n, it shows in frame n + 2.
  bool set_exposure(const StreamMode& mode, const Exposure& exposure);

  // A register of 0 is one that the sensor does not have, and writing it succeeds.
  bool write(uint16_t address, uint16_t value);
  std::optional<uint16_t> read(uint16_t address);
  Result run_step(const StoredStep& step);

 private:
  void reset();
  bool identify();
  bool answers_as(const SensorDescription& description);
  Result send_tables();
  bool write_control(uint16_t value);
  bool write(std::initializer_list<SensorWrite> writes);

  Hardware& hardware_;
  Scheduler& scheduler_;
  Variables& variables_;
  SensorBus& bus_;
  StoredImage& image_;
  std::span<const SensorDescription* const> known_;
  SensorDescription description_;
  uint8_t device_ = 0;
  bool awake_ = false;
  bool clock_stopped_ = false;
  bool sends_embedded_rows_ = false;
  uint16_t control_mask_ = 0xFFFF;  // less the parallel bus, under HiSPi
  Exposure sent_;
};

}  // namespace ifp::firmware
