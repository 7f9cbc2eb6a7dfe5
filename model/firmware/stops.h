// Logarithms for the control loops, which all work in stops. Integers only.
#pragma once

#include <cstdint>

namespace ifp::firmware {

// A base-2 logarithm with 8 fraction bits, like the hardware's levels.
using Stops = int32_t;
inline constexpr Stops kStop = 256;

// log2(value). 0 counts as 1.
Stops to_stops(uint32_t value);

// 2^stops, rounded; saturates at 2^31.
uint32_t from_stops(Stops stops);

// Moves `sixteenths` / 16 of the way to the target, and always at least a step unless that is 0.
int32_t approach(int32_t value, int32_t target, int sixteenths);

constexpr int32_t magnitude(int32_t value) { return value < 0 ? -value : value; }

}  // namespace ifp::firmware
