// Turns INPUT into something for the sensor to see, and the variables that suit it.
#pragma once

#include <optional>

#include "tb/cli/input.h"
#include "tb/devices/ar0132.h"
#include "tb/harness/host.h"

namespace ifp::cli {

struct RunSetup {
  Size size{};
  std::optional<tb::Subject> subject;  // empty for a test pattern, which gets no sensor
  // Empty if the defaults suit, so that the chip can start with no host.
  std::function<void(tb::Host&)> configure;
  // Sets again what a recording cannot be shown without. True if a script had undone any of it.
  std::function<bool(tb::Host&)> restore;
  // The scene for another window, if a configuration may choose one.
  std::function<tb::Scene(Size)> reframe;
};

RunSetup set_up_run(const Options& options);

}  // namespace ifp::cli
