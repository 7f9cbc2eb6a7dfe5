// The video port's part of Change-Config. See docs/output.md.
#pragma once

#include "model/firmware/stream_mode.h"

namespace ifp::firmware {

uint16_t read_framing(const Variables& variables, Verdict& verdict);

// Fills in the rest of the port's settings, once all else about the mode has been read.
void read_output_mode(const Variables& variables, const Build& build, StreamMode& mode,
                      Verdict& verdict);

// Once the pixel clock is final: checks that the port can keep pace, or for a raster chooses the
// sensor's timing.
Verdict fit_output_timing(const Build& build, StreamMode& mode);

// The part of the window that zoom and pan leave.
Rectangle zoomed_crop(const Variables& variables, const Build& build, const StreamMode& mode);

}  // namespace ifp::firmware
