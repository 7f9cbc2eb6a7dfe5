#include "tb/cli/commands.h"
#include "tb/cli/console.h"
#include "tb/cli/run_flash.h"
#include "tb/io/output_file.h"

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace {

// Returning each freed picture to the system, and faulting the next one in, costs the model a third
// of its speed.
void keep_freed_memory() {
#ifdef __GLIBC__
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  mallopt(M_TRIM_THRESHOLD, 256 << 20);
#endif
}

}  // namespace

int main(int argc, char** argv) {
  using namespace ifp::cli;
  keep_freed_memory();
  ifp::tb::remove_unfinished_files_on_signals();
  try {
    const std::optional<Options> options = parse_arguments(argc, argv);
    if (!options) return kSuccess;
    if (options->action == Action::kRun) return run_chip(*options);
    if (options->action == Action::kStage) return run_stage(*options);
    if (options->action == Action::kBoard) return run_board(*options);
    if (options->action == Action::kCalibrate) return run_calibrate(*options);
    if (options->action == Action::kWarp) return run_warp(*options);
    if (options->action == Action::kExec) return run_exec(*options);
    run_flash(options->input, options->output);
    return kSuccess;
  } catch (const std::exception& error) {
    complain(error.what());
    return kUnusableInput;
  }
}
