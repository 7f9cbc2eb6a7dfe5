// Verilator's context, set up the same way for every model.
#pragma once

#include <verilated.h>

#include <cstdint>

#include "tb/harness/stream.h"

namespace ifp::tb {

class Simulation : public VerilatedContext {
 public:
  explicit Simulation(uint32_t seed) {
    threads(1);
    fatalOnError(false);
    assertOn(false);
    // Power up at random, so that relying on a register with no reset shows as a mismatch.
    randReset(2);
    randSeed(static_cast<int>(seed % 0x7FFFFFFFU) + 1);
  }

  // Call once the first reset has taken hold: until then the state is random, and proves nothing.
  void start_checking();

  void check_assertions() const {
    if (gotError()) throw RtlError("an assertion in the RTL failed; its message is above");
  }

  // Into the folder $IFP_COVERAGE_DIR, if that is set and the model counts any.
  void write_coverage();
};

// A verilated module. Its counters die with it, so it has them written first.
template <typename Module>
class Instance : public Module {
 public:
  explicit Instance(Simulation& simulation) : Module(&simulation), simulation_(simulation) {}
  ~Instance() override { simulation_.write_coverage(); }

 private:
  Simulation& simulation_;
};

}  // namespace ifp::tb
