#pragma once

#include <memory>

#include "tb/harness/chip.h"

namespace ifp::tb {

// The golden model with the firmware running natively. Buses, frames and delays take their time,
// and the firmware's instructions none.
std::unique_ptr<FittedChip> make_model_chip(const BoardOptions& board);

}  // namespace ifp::tb
