// What `ifp stage --table` gives the warp and the overlay.
#pragma once

#include "model/common/image.h"
#include "model/common/tables.h"
#include "regs/settings.h"
#include "tb/cli/options.h"

namespace ifp::cli {

// Fills the tables and their settings. For a warp, it also scales `input` to the source's size, as
// the chip would. Throws InputError.
void load_stage_tables(const Options& options, Picture& input, Settings& settings, Tables& tables);

}  // namespace ifp::cli
