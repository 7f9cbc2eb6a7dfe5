// Where the simulated sensor's bad pixels are.
#pragma once

#include <vector>

#include "tb/devices/ar0132_registers.h"

namespace ifp::tb::ar0132 {

struct Defect {
  enum Kind { kHot, kDead, kMarked };

  int x = 0;  // in the output frame
  int y = 0;
  Kind kind = kHot;
  int leak = 0;  // codes that a hot pixel adds to the long exposure
};

// The defects inside a window. They belong to array addresses, so they stay put when it moves.
std::vector<Defect> find_defects(const Window& window, uint32_t seed, double rate);

}  // namespace ifp::tb::ar0132
