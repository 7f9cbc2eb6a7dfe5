#pragma once

#include "model/pipeline/pipeline.h"
#include "tb/cli/options.h"

namespace ifp::cli {

// INPUT in the form that a stage takes, with no sensor in between. Codes are scaled from the file's
// full range to the stage's, so one stage's output file can be the next one's input.
Picture read_stage_input(const Options& options, const model::Stage& stage);

}  // namespace ifp::cli
