// The SPI memory on the simulated board.
#pragma once

#include <optional>

#include "tb/cli/options.h"
#include "tb/harness/host.h"

namespace ifp::cli {

// What --flash and --flash-part ask for. With neither, a blank one if `wanted`. Throws InputError.
std::optional<tb::SpiMemory> fit_memory(const Options& options, bool wanted);

// Gives a notice if the chip did not take the image whole.
void report_start_up(const Options& options, tb::Host& host);

}  // namespace ifp::cli
