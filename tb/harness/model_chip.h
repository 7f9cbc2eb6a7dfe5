#pragma once

#include <memory>

#include "regs/settings.h"
#include "tb/harness/chip.h"

namespace ifp::tb {

// The golden model with the firmware running natively. Buses, frames and delays take their time,
// and the firmware's instructions none.
class ModelChip : public FittedChip {
 public:
  // Those that the stages hold.
  virtual const Settings& settings() const = 0;
  // The levels of status_o.
  virtual uint8_t status_pins() const = 0;
};

std::unique_ptr<ModelChip> make_model_chip(const BoardOptions& board);

}  // namespace ifp::tb
