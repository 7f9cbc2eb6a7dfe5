// The subcommands of `ifp`.
#pragma once

#include "tb/cli/options.h"

namespace ifp::cli {

enum ExitStatus : int { kSuccess = 0, kCheckFailed = 1, kUnusableInput = 2 };

ExitStatus run_chip(const Options& options);
ExitStatus run_stage(const Options& options);
ExitStatus run_board(const Options& options);
ExitStatus run_calibrate(const Options& options);
ExitStatus run_warp(const Options& options);
// Or the status of the command that it ran.
int run_exec(const Options& options);

}  // namespace ifp::cli
