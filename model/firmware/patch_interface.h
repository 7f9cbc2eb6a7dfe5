// What a patch and the firmware know of each other. docs/patches.md shows how to write one.
//
// A patch is position-independent RV32IM code. It starts with two little-endian words, kMagic and
// kVersion, and its one entry point follows them. Stored patches must run in every later release,
// so add services and change none.
#pragma once

#include <cstdint>

namespace ifp::patch {

inline constexpr uint32_t kMagic = 0x50504649;  // "IFPP"
inline constexpr uint32_t kVersion = 1;
inline constexpr uint32_t kEntryOffset = 8;

// Apply Patch takes any other firmware ID for a vendor's patch.
inline constexpr uint32_t kFirmwareId = 0x49465001;

// The patch RAM, at this physical address.
inline constexpr uint32_t kRamAddress = 0xF000;
inline constexpr uint32_t kRamBytes = 0x1000;

// Why the entry point is called. Any other reason is the code of a command that the patch added.
inline constexpr uint32_t kApplied = 0;
inline constexpr uint32_t kFrameEnded = 1;

// A failed service returns this.
inline constexpr uint32_t kFailed = 0xFFFFFFFF;

enum class Service : uint32_t {
  kAddCommand = 1,     // (code): sends that command here, even one that the firmware has
  kWatchFrames = 2,    // (): calls the patch after every frame
  kReadParameter = 3,  // (index): returns that byte of the present command's pool
  kWriteResponse = 4,  // (index, byte): the response ends with the highest index written
  kReadVariable = 5,   // (address, bytes): returns 1 to 4 bytes, as the host would read them
  kWriteVariable = 6,  // (address, bytes, value)
  kReadSensor = 7,     // (register): returns its 16 bits
  kWriteSensor = 8,    // (register, value)
};

using Call = uint32_t (*)(Service service, uint32_t a, uint32_t b, uint32_t c);

// Returns a result code, which counts for kApplied and for commands.
using Entry = uint32_t (*)(uint32_t reason, Call call);

}  // namespace ifp::patch
