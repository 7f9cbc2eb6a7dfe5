// Turns the host's variables into pipeline settings.
#pragma once

#include "model/firmware/stream_mode.h"

namespace ifp::firmware {

// Starts from the defaults, and sets all that stays fixed until the next Change-Config. A test
// pattern gets a neutral pipeline, so that it leaves with the standards' code values.
void apply_stream_mode(Settings& settings, const StreamMode& mode, const Build& build,
                       const Variables& variables);

// Sets what the host may change from frame to frame.
void apply_picture_variables(Settings& settings, const StreamMode& mode,
                             const Variables& variables);

}  // namespace ifp::firmware
