// Copies the AS0260's controls to the variables that the shared loops read, and their results back.
#pragma once

#include "model/firmware/as0260/chain.h"
#include "model/firmware/as0260/uvc.h"

namespace ifp::firmware {

// Those that act at Refresh. Returns the highest frame rate, as ExposureRules has it.
uint16_t pass_on_rules(Variables& variables, const Uvc& uvc, Chain::Role role);

// Those that act on each frame.
void pass_on_controls(Variables& variables, const Uvc& uvc);
void pass_back_results(Variables& variables);

// The AS0260's address for a variable that the shared code has blamed.
uint16_t hosts_address(uint16_t address);

}  // namespace ifp::firmware
