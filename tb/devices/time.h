// The bench counts time in picoseconds.
#pragma once

#include <cstdint>

namespace ifp::tb {

inline constexpr uint64_t kNever = UINT64_MAX;
inline constexpr uint64_t kNanosecond = 1000, kMicrosecond = 1000 * kNanosecond,
                          kMillisecond = 1000 * kMicrosecond, kSecond = 1000 * kMillisecond;

}  // namespace ifp::tb
