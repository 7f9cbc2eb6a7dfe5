// Plays a script on a chip's I2C port.
#pragma once

#include <functional>
#include <stdexcept>

#include "tb/config/script.h"
#include "tb/harness/chip.h"

namespace ifp::cli {

// what() is one line: the file, the line, what was expected and what was read.
struct CheckFailed : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// Stops at the first check that fails. `progress` is called after each step.
void play(const Script& script, tb::Chip& chip,
          const std::function<void(size_t done, size_t total)>& progress = {});

}  // namespace ifp::cli
