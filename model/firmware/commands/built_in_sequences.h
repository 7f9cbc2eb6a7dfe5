// Sequences 0 to 13, as the drivers for Leopard Imaging's module expect to find them in its memory.
#pragma once

#include "model/firmware/sensor_description.h"
#include "model/firmware/variables.h"

namespace ifp::firmware {

// Sets the variables, for a Change-Config to follow. False if there is no such sequence.
bool prepare_built_in_sequence(int index, const SensorDescription& sensor, uint32_t extclk_hz,
                               Variables& variables);

}  // namespace ifp::firmware
