// The layout of an image in SPI memory, which docs/flash.md describes. Numbers are big-endian.
//
// Stored images must open in every later release: add record types and steps, and change none.
#pragma once

#include <array>
#include <cstdint>
#include <span>

namespace ifp::image {

// Header: magic (4), version (1), length of the records (3), CRC (4). The CRC covers the header's
// first eight bytes and then each record's CRC, so it also notices a mixture of two good images.
inline constexpr uint32_t kMagic = 0x4F494650;  // "OIFP"
inline constexpr uint8_t kVersion = 1;
inline constexpr int kHeaderBytes = 12;

// Record: type (1), index (2), length of the body (3), CRC (4), body. The CRC covers the first six
// bytes and the body. Readers skip a type that they do not know.
inline constexpr int kRecordHeaderBytes = 10;

enum class RecordType : uint8_t {
  kSettings = 1,           // steps that run at start-up, record after record
  kSequence = 2,           // steps; the index is that of Invoke Command Sequence
  kEventAssociation = 3,   // the index is a SystemEvent; the body is a sequence's index (2)
  kPinAssociation = 4,     // the index is a sequence's; the body is a mask (1) and its levels (1)
  kPatch = 5,              // the index is the patch's ID; see patch_interface.h
  kSensorTable = 6,        // steps that run once the sensor with this ID has been found
  kSensorDescription = 7,  // the index is the sensor's ID; the body is a SensorDescription's words
  kStart = 8,              // the index is a Start; there is no body
  kBitmap = 0xB0,          // the index is that of Load Buffer
  kWarp = 0xB1,            // and of Load Warp
};

// Types from here up are bulk data, whose bodies are checked when used and not at start-up.
inline constexpr uint8_t kFirstBulkType = 0x80;

// Bitmap: left, top, width, height (2 each), colours (1), each colour's R, G, B and alpha, and the
// runs (2 each) as model/common/tables.h has them.

// Warp: width, height, source width, source height, lead, lines (2 each), cell shift (1), columns
// (1), and the nodes (4 each). The names are those of the warp's settings.
inline constexpr int kWarpHeaderBytes = 14;

// As the index of a sensor table.
inline constexpr uint16_t kAnySensor = 0xFFFF;

// What follows the settings. With no such record, the chip waits for the host.
enum class Start : uint16_t { kHost = 0, kStream = 1 };

// Step: operation (1), target (2), length of the data (1), data.
inline constexpr int kStepHeaderBytes = 4;
inline constexpr int kMostStepBytes = 64;

enum class Step : uint8_t {
  kWrite = 1,         // bytes to the variables from the target's address up
  kUpdate = 2,        // a mask and then as many bytes of value, likewise
  kCommand = 3,       // the target's parameters; an asynchronous command is waited for
  kDelay = 4,         // the target is milliseconds
  kSensorWrite = 5,   // 16-bit words, each to the one sensor register that is the target
  kSensorUpdate = 6,  // a 16-bit mask and value for that register
};

// The values of IFP_IMAGE_STATUS.
enum class Status : uint8_t { kGood, kNoMemory, kNotRead, kBlank, kForeign, kNewer, kDamaged };

// What four steps of the CRC make of each four bits.
inline constexpr std::array<uint32_t, 16> kCrcNibbles = [] {
  std::array<uint32_t, 16> table{};
  for (uint32_t nibble = 0; nibble < 16; ++nibble) {
    uint32_t crc = nibble;
    for (int bit = 0; bit < 4; ++bit) crc = crc >> 1 ^ (crc & 1) * 0xEDB88320;
    table[nibble] = crc;
  }
  return table;
}();

// The CRC-32 of zlib and Ethernet. Pass the last result as `crc` to go on.
constexpr uint32_t crc32(std::span<const uint8_t> bytes, uint32_t crc = 0) {
  crc = ~crc;
  for (const uint8_t byte : bytes) {
    crc ^= byte;
    crc = crc >> 4 ^ kCrcNibbles[crc & 15];
    crc = crc >> 4 ^ kCrcNibbles[crc & 15];
  }
  return ~crc;
}

}  // namespace ifp::image
