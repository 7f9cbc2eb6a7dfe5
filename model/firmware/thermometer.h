// The temperature monitor, which reads the sensor's thermometer.
#pragma once

#include "model/firmware/sensor_driver.h"

namespace ifp::firmware {

class Thermometer {
 public:
  void enable(bool enabled);
  void frame_started(SensorDriver& sensor, Variables& variables);

 private:
  bool enabled_ = false;
  bool has_reading_ = false;
  unsigned frames_ = 0;
};

}  // namespace ifp::firmware
