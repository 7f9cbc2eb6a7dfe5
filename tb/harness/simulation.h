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
    // Power up at random, so that relying on a register with no reset shows as a mismatch.
    randReset(2);
    randSeed(static_cast<int>(seed % 0x7FFFFFFFU) + 1);
  }

  void check_assertions() const {
    if (gotError()) throw RtlError("an assertion in the RTL failed; its message is above");
  }
};

}  // namespace ifp::tb
