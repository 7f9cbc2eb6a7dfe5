// Levels: base-2 logarithms of linear light, in stops with 8 fraction bits.
#pragma once

#include <cstdint>

namespace ifp::model {

// Uses the 8 bits after the leading one. 0 counts as 1.
int32_t log2_level(int32_t value);

}  // namespace ifp::model
