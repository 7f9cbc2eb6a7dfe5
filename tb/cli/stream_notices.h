// Says where a configuration has got less than it asked for, or has overruled the command line.
#pragma once

#include "tb/cli/run_setup.h"

namespace ifp::cli {

void explain_output(const Options& options, const RunSetup& setup, tb::Host& host,
                    const tb::VideoFrame& frame);

// Gives a notice if the chip did not take the image whole.
void report_start_up(const Options& options, tb::Host& host);

}  // namespace ifp::cli
