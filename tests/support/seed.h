#pragma once

#include <cstdint>
#include <cstdlib>
#include <string>

namespace ifp::test {

// $IFP_SEED, or 1.
inline uint32_t test_seed() {
  const char* seed = std::getenv("IFP_SEED");
  return seed != nullptr ? std::stoul(seed) : 1;
}

}  // namespace ifp::test
