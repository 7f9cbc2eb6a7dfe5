#pragma once

#include <stdexcept>

namespace ifp::tb {

// The RTL broke a rule: a malformed stream, a failed assertion or a hang.
struct RtlError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

}  // namespace ifp::tb
