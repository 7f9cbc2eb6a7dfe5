#pragma once

#include <memory>

#include "tb/harness/chip.h"

namespace ifp::tb {

// The golden model with the firmware running natively. Time passes only in next_frame().
std::unique_ptr<Chip> make_model_chip(const BoardOptions& board);

}  // namespace ifp::tb
