// Commands 0x8Dxx and 0x8Exx: the host's way to the sensor. The automatic loops go on meanwhile.
#pragma once

#include "model/firmware/commands/request.h"
#include "model/firmware/sensor_driver.h"

namespace ifp::firmware {

class PassThrough {
 public:
  PassThrough(Hardware& hardware, SensorBus& bus, SensorDriver& sensor)
      : hardware_(hardware), bus_(bus), sensor_(sensor) {}

  // Hold each command back while this is so. Some hosts ask for the status only once.
  bool busy() const { return transfer_.result == Result::kBusy; }

  // Finding the sensor blocks. So 0x8Exx, and Get Lock while it is in reset, are for the main loop.
  Result execute(Request& request);

 private:
  uint8_t device() const { return device_ != 0 ? device_ : sensor_.device(); }
  Result start_transfer(const Request& request);
  Result discover(Request& request);

  Hardware& hardware_;
  SensorBus& bus_;
  SensorDriver& sensor_;
  SensorTransfer transfer_;
  uint8_t device_ = 0;  // 0: the sensor
  bool locked_ = false;
};

}  // namespace ifp::firmware
