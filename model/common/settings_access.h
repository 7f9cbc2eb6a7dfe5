// Reaches the settings as words of the settings RAM, or by a field's description.
#pragma once

#include <array>
#include <bit>

#include "regs/settings.h"
#include "regs/settings_fields.h"

namespace ifp {

static_assert(std::endian::native == std::endian::little, "Settings mirrors the CPU's memory");

using SettingsWords = std::array<uint16_t, kSettingsWords>;

inline SettingsWords to_words(const Settings& settings) {
  return std::bit_cast<SettingsWords>(settings);
}

inline Settings from_words(const SettingsWords& words) { return std::bit_cast<Settings>(words); }

inline void set_field(Settings& settings, const SettingsField& field, int index, int value) {
  SettingsWords words = to_words(settings);
  for (int word = 0; word < field.words; ++word) {
    words.at(field.word + index * field.words + word) = static_cast<uint16_t>(value >> (16 * word));
  }
  settings = from_words(words);
}

}  // namespace ifp
