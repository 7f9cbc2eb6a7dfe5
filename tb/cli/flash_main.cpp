// `ifp flash` alone, so that scripts/synth need not build the simulators.

#include <cstdio>
#include <exception>

#include "tb/cli/run_flash.h"

int main(int argc, char** argv) {
  try {
    ifp::cli::run_flash(argc > 1 ? argv[1] : "", argc > 2 ? argv[2] : "");
    return 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "ifp: %s\n", error.what());
    return 2;
  }
}
