#include "tb/harness/simulation.h"

#include <fmt/core.h>
#include <unistd.h>
#include <verilated_cov.h>

#include <chrono>
#include <cstdlib>

namespace ifp::tb {

void Simulation::start_checking() {
  assertOn(true);
  coveragep()->zero();
}

void Simulation::write_coverage() {
  const char* folder = std::getenv("IFP_COVERAGE_DIR");
  if (folder == nullptr) return;
  const std::string name = fmt::format("{}/{}-{}", folder, getpid(),
                                       std::chrono::steady_clock::now().time_since_epoch().count());
  coveragep()->write(name + ".dat");
  // Code counts by module, but each checker has to have seen traffic of its own.
  coveragep()->clearNonMatch("v_user/");
  coveragep()->forcePerInstance(true);
  coveragep()->write(name + ".instances");
}

}  // namespace ifp::tb
