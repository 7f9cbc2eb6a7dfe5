// What the compiler calls to copy and clear structs. The C library's go a byte at a time.

#include <cstddef>
#include <cstdint>

namespace {

using Word [[gnu::may_alias]] = uint32_t;

bool aligned(const void* address) { return reinterpret_cast<uintptr_t>(address) % 4 == 0; }

}  // namespace

// Volatile stores keep the compiler from turning these loops into calls of themselves.
extern "C" {

[[gnu::used]] void* memcpy(void* destination, const void* source, size_t bytes) {
  auto* to = static_cast<volatile uint8_t*>(destination);
  const auto* from = static_cast<const uint8_t*>(source);
  const uint8_t* const end = from + bytes;
  if (aligned(destination) && aligned(source)) {
    for (const uint8_t* const last = end - bytes % 4; from != last; from += 4, to += 4)
      *reinterpret_cast<volatile Word*>(to) = *reinterpret_cast<const Word*>(from);
  }
  while (from != end) *to++ = *from++;
  return destination;
}

[[gnu::used]] void* memset(void* destination, int value, size_t bytes) {
  auto* to = static_cast<volatile uint8_t*>(destination);
  volatile uint8_t* const end = to + bytes;
  if (aligned(destination)) {
    const Word word = static_cast<uint8_t>(value) * 0x01010101U;
    for (volatile uint8_t* const last = end - bytes % 4; to != last; to += 4)
      *reinterpret_cast<volatile Word*>(to) = word;
  }
  while (to != end) *to++ = value;
  return destination;
}
}
