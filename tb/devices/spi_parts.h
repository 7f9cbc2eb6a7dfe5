// The SPI memories that can be simulated.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace ifp::tb {

struct SpiPart {
  std::string_view name;
  bool is_eeprom = false;
  uint32_t jedec_id = 0;  // for an EEPROM, which never sends one, the AP0101's name for it
  uint32_t bytes = 0;
  uint32_t page_bytes = 0;
  uint32_t block_bytes = 0;  // that D8 erases; 0 for an EEPROM
  int address_bytes = 0;
  uint32_t least_protected_bytes = 0;  // at the top; each further protection level doubles it
  bool erases_4k = false;
  bool powers_up_protected = false;
};

std::span<const SpiPart> spi_parts();

// In any case. Null if there is no such part.
const SpiPart* find_spi_part(std::string_view name);

}  // namespace ifp::tb
