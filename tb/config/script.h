// What a host does on the bus, step by step. Traces and DevWare files are both read into this.
#pragma once

#include <cstdint>
#include <string>
#include <variant>
#include <vector>

namespace ifp::cli {

inline constexpr uint64_t kPicosecondsPerMs = 1'000'000'000;
inline constexpr uint64_t kPollPicoseconds = 1000 * kPicosecondsPerMs;

struct Place {
  std::string file;
  int line = 0;  // from 1
};

// One transfer.
struct Write {
  uint16_t address;
  std::vector<uint8_t> bytes;
};

// Reads, replaces the bits under the mask and writes back.
struct Modify {
  uint16_t address;
  int size;  // in bytes
  uint32_t mask;
  uint32_t bits;
};

enum class Relation { kEqual, kUnequal, kLess, kAtMost, kGreater, kAtLeast };

// Reads until `(read & mask) relation value` holds.
struct Check {
  uint16_t address;
  int size;
  uint32_t mask;
  uint32_t value;
  Relation relation = Relation::kEqual;
  bool is_signed = false;
  uint64_t patience_picoseconds = 0;  // 0: one read
  std::string subject = {};           // for the failure, where the address would say too little
};

struct Delay {
  uint64_t picoseconds;
};

// Until the doorbell has cleared and commands no longer get EBUSY.
struct AwaitStartUp {};

struct Step {
  Place place;
  std::variant<Write, Modify, Check, Delay, AwaitStartUp> action;
};

struct Script {
  std::vector<Step> steps;
  std::vector<std::string> notices;  // what was skipped or guessed, a line each
};

constexpr uint32_t all_bits(int size) { return (uint64_t{1} << 8 * size) - 1; }

// The low `size` bytes, in the order of the bus.
inline std::vector<uint8_t> bus_bytes(uint32_t value, int size) {
  std::vector<uint8_t> bytes(size);
  for (uint8_t& byte : bytes) byte = value >> 8 * --size;
  return bytes;
}

}  // namespace ifp::cli
