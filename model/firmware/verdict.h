// A result, and what is to blame for it, as the SYSMGR_CMD variables report them.
#pragma once

#include "model/firmware/host_protocol.h"
#include "model/firmware/variable.h"

namespace ifp::firmware {

struct Verdict {
  enum Culprit : uint8_t { kNothing, kVariable, kSensor, kState };

  Result result = Result::kOk;
  Culprit culprit = kNothing;
  uint16_t variable = 0;  // its address

  explicit operator bool() const { return result == Result::kOk; }

  // Keeps the first failure.
  template <typename T, int Count>
  [[gnu::always_inline]] void require(bool holds, Result otherwise, Variable<T, Count> blamed) {
    if (!holds) blame(otherwise, blamed.address);
  }

  void blame(Result failure, uint16_t address) {
    if (*this) *this = {failure, kVariable, address};
  }
};

}  // namespace ifp::firmware
