// The AS0260's part of Change-Config: the source, the window, the crop and the sensor's timing.
#pragma once

#include "model/firmware/stream_mode.h"

namespace ifp::firmware {

Verdict read_as0260_mode(const Variables& variables, const Build& build,
                         const SensorDescription& sensor, StreamMode& mode);

}  // namespace ifp::firmware
