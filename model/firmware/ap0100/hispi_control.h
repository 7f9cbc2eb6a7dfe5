// The sensor's link: HiSPi, and the 14-bit codes that only it can carry.
#pragma once

#include "model/firmware/stream_mode.h"

namespace ifp::firmware {

Verdict read_link(const Variables& variables, const SensorDescription& sensor, StreamMode& mode);

void start_link(const StreamMode& mode, Settings& settings);

// Turns the curve for 12-bit codes into the one for 14, at the same exposure ratios.
void widen_decompanding(DecompandSettings& settings);

void publish_link_errors(Hardware& hardware, Variables& variables);

}  // namespace ifp::firmware
