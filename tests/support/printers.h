// Lets a failed test name a result or a state.
#pragma once

#include <ostream>

#include "model/firmware/host_protocol.h"

namespace ifp {

inline void PrintTo(Result result, std::ostream* out) {
  const auto code = static_cast<size_t>(result);
  code < std::size(kResultNames) ? *out << kResultNames[code] : *out << code;
}

inline void PrintTo(State state, std::ostream* out) {
  *out << "state 0x" << std::hex << static_cast<int>(state) << std::dec;
}

}  // namespace ifp
