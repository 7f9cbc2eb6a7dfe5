// Turns the host's variables into pipeline settings.
#pragma once

#include "model/firmware/low_light.h"

namespace ifp::firmware {

// Starts from the defaults, and sets all that stays fixed until the next Change-Config. A test
// pattern gets a neutral pipeline, so that it leaves with the standards' code values.
void apply_stream_mode(Settings& settings, const StreamMode& mode, const Build& build);

// Sets what the host may change from frame to frame: first what a test pattern gets too.
void apply_output_variables(Settings& settings, const StreamMode& mode, const Build& build,
                            const Variables& variables);
void apply_picture_variables(Settings& settings, const LowLight& light, uint16_t kelvin,
                             const Variables& variables);

// Puts the knees where the sensor has them for these ratios.
void fit_decompanding(DecompandSettings& settings, RatioShifts ratios);

}  // namespace ifp::firmware
