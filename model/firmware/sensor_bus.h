// The sensor's two-wire bus. The interrupt moves each transfer on a byte at a time, so the host's
// pass-through never waits for more than the one transfer that the main loop may have in progress.
#pragma once

#include <array>
#include <optional>

#include "model/firmware/host_protocol.h"
#include "model/firmware/scheduler.h"

namespace ifp::firmware {

struct SensorTransfer {
  struct Update {
    uint16_t mask;
    uint16_t value;
  };
  uint8_t device = 0;  // 8-bit write address
  bool reads = false;
  uint16_t address = 0;
  int count = 0;
  std::array<uint8_t, kParameterBytes> data{};
  std::optional<Update> update;  // a read of two bytes then turns into their write
  Result result = Result::kOk;   // kBusy until it ends; kIoError if a byte was not acknowledged
};

class SensorBus {
 public:
  SensorBus(Hardware& hardware, Scheduler& scheduler)
      : hardware_(hardware), scheduler_(scheduler) {}

  // The main loop and the host may each have one transfer submitted.
  void submit(SensorTransfer& transfer);

  // From the interrupt.
  void step_done();

  // For the main loop, which they block.
  bool write(uint8_t device, uint16_t address, uint16_t value);
  std::optional<uint16_t> read(uint8_t device, uint16_t address);
  bool update(uint8_t device, uint16_t address, uint16_t mask, uint16_t value);

 private:
  void begin(SensorTransfer* transfer);
  void send(SerialStep step, uint32_t bits = 0);
  bool complete(SensorTransfer& transfer);

  Hardware& hardware_;
  Scheduler& scheduler_;
  SensorTransfer* active_ = nullptr;
  SensorTransfer* waiting_ = nullptr;
  int step_ = 0;
  Result ending_ = Result::kBusy;  // the result, once the stop has been sent
};

}  // namespace ifp::firmware
