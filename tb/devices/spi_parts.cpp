#include "tb/devices/spi_parts.h"

#include <algorithm>
#include <cctype>

namespace ifp::tb {
namespace {

constexpr uint32_t kKi = 1024;
constexpr uint32_t kMi = kKi * kKi;

constexpr SpiPart flash(std::string_view name, uint32_t id, uint32_t bytes, uint32_t block_bytes) {
  return {.name = name,
          .jedec_id = id,
          .bytes = bytes,
          .page_bytes = 256,
          .block_bytes = block_bytes,
          .address_bytes = 3,
          // The highest of the seven levels has to cover the whole part.
          .least_protected_bytes = std::max(block_bytes, bytes >> 6)};
}

constexpr SpiPart flash_4k(std::string_view name, uint32_t id, uint32_t bytes) {
  SpiPart part = flash(name, id, bytes, 64 * kKi);
  part.erases_4k = true;
  return part;
}

constexpr SpiPart atmel_flash(std::string_view name, uint32_t id, uint32_t bytes) {
  SpiPart part = flash_4k(name, id, bytes);
  part.least_protected_bytes = bytes;
  part.powers_up_protected = true;
  return part;
}

constexpr SpiPart eeprom(std::string_view name, uint32_t id, uint32_t bytes, uint32_t page_bytes,
                         int address_bytes) {
  return {.name = name,
          .is_eeprom = true,
          .jedec_id = id,
          .bytes = bytes,
          .page_bytes = page_bytes,
          .address_bytes = address_bytes,
          .least_protected_bytes = bytes / 4};
}

// Some versions of the Microchip parts have 32-byte pages. What works with 16 works with both.
constexpr SpiPart kParts[] = {
    atmel_flash("AT26DF081A", 0x1F4501, kMi),      atmel_flash("AT25DF161", 0x1F4602, 2 * kMi),
    flash_4k("LE25FW806", 0x622662, kMi),          flash("M25P05A", 0x202010, 64 * kKi, 32 * kKi),
    flash("M25P16", 0x202015, 2 * kMi, 64 * kKi),  eeprom("M95040", 0x20FFFF, 512, 16, 1),
    eeprom("M95020", 0x20FFFF, 256, 16, 1),        eeprom("M95010", 0x20FFFF, 128, 16, 1),
    eeprom("M95M01", 0x20FFFF, 128 * kKi, 256, 3), eeprom("M25AA080", 0x29FFFF, kKi, 16, 2),
    eeprom("M25LC080", 0x29FFFF, kKi, 16, 2),      flash_4k("W25Q128", 0xEF4018, 16 * kMi),
};

}  // namespace

std::span<const SpiPart> spi_parts() { return kParts; }

const SpiPart* find_spi_part(std::string_view name) {
  const auto same = [](unsigned char given, char upper) { return std::toupper(given) == upper; };
  for (const SpiPart& part : kParts) {
    if (std::equal(name.begin(), name.end(), part.name.begin(), part.name.end(), same))
      return &part;
  }
  return nullptr;
}

}  // namespace ifp::tb
