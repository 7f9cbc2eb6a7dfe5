// One command with its parameters, from the host or from a sequence.
#pragma once

#include <algorithm>
#include <array>

#include "model/firmware/big_endian.h"
#include "model/firmware/host_protocol.h"

namespace ifp::firmware {

struct Request {
  Command command{};
  uint8_t response_bytes = 0;  // the response replaces that many of the parameters
  std::array<uint8_t, kParameterBytes> bytes{};

  uint32_t get(int offset, int count) const { return load_big_endian(&bytes[offset], count); }

  void respond(int offset, int count, uint32_t value) {
    store_big_endian(&bytes[offset], count, value);
    response_bytes = std::max<int>(response_bytes, offset + count);
  }
};

// An asynchronous command: accepted in the interrupt, done in the main loop, and then asked after.
class Job {
 public:
  Result accept(const Request& accepted) {
    if (busy()) return Result::kBusy;
    request = accepted;
    result_ = Result::kBusy;
    return Result::kOk;
  }

  bool busy() const { return result_ == Result::kBusy; }

  void finish(Result result) {
    // The interrupt must not see the result before the response.
    __atomic_signal_fence(__ATOMIC_SEQ_CST);
    result_ = result;
  }

  Result report(Request& status) const {
    if (result_ == Result::kOk) {
      status.bytes = request.bytes;
      status.response_bytes = request.response_bytes;
    }
    return result_;
  }

  Request request;

 private:
  volatile Result result_ = Result::kOk;
};

}  // namespace ifp::firmware
