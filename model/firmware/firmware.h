// The firmware's top level: boot, events and host commands.
//
// Everything in this folder is freestanding C++ with no heap and no floating point. The same source
// runs on the soft CPU and inside the model.
#pragma once

#include "model/firmware/camera.h"

namespace ifp::firmware {

class Firmware {
 public:
  explicit Firmware(Hardware& hardware)
      : hardware_(hardware), variables_(hardware.variable_ram()), camera_(hardware, variables_) {}

  void boot();

  // Handles the events that are waiting, and returns.
  void service();

 private:
  Result execute(Command command);

  Hardware& hardware_;
  Variables variables_;
  Camera camera_;
};

}  // namespace ifp::firmware
