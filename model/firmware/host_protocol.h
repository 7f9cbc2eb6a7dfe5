// The codes of the host command interface.
#pragma once

#include <cstdint>

namespace ifp {

inline constexpr uint16_t kCommandRegister = 0x0040;
inline constexpr uint16_t kDoorbell = 0x8000;

enum class Command : uint16_t { kSetState = 0x8100, kGetState = 0x8101 };

enum class Result : uint16_t {
  kOk = 0,
  kIoError = 3,
  kNoDevice = 11,
  kInvalid = 12,
  kOutOfRange = 14,
  kNotSupported = 15,
};

// In byte 0 of the pool.
enum class State : uint8_t { kIdle = 0x20, kChangeConfig = 0x28, kStreaming = 0x31 };

}  // namespace ifp
