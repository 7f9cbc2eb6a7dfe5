#include "tb/config/image_sensor.h"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <cstddef>

#include "model/firmware/known_sensors.h"

namespace ifp::cli {
namespace {

using Words = std::array<uint16_t, kSensorDescriptionWords>;

enum class Form { kDecimal, kHex, kWrite, kWrites, kGains };

struct Member {
  std::string_view name;
  size_t first;  // in words
  size_t count;
  Form form;
};

#define IFP_MEMBER(name, form)                                                                    \
  Member {                                                                                        \
#name, offsetof(SensorDescription, name) / 2, sizeof(SensorDescription::name) / 2, Form::form \
  }

constexpr std::array kMembers = {
    IFP_MEMBER(id, kHex),
    IFP_MEMBER(id_register, kHex),
    IFP_MEMBER(bus_addresses, kHex),
    IFP_MEMBER(array_width, kDecimal),
    IFP_MEMBER(array_height, kDecimal),
    IFP_MEMBER(active_left, kDecimal),
    IFP_MEMBER(active_top, kDecimal),
    IFP_MEMBER(active_width, kDecimal),
    IFP_MEMBER(active_height, kDecimal),
    IFP_MEMBER(exposures, kDecimal),
    IFP_MEMBER(hdr_buffer_rows, kDecimal),
    IFP_MEMBER(hdr_frame_margin, kDecimal),
    IFP_MEMBER(window_registers, kHex),
    IFP_MEMBER(frame_length_register, kHex),
    IFP_MEMBER(line_length_register, kHex),
    IFP_MEMBER(coarse_time_register, kHex),
    IFP_MEMBER(pedestal_register, kHex),
    IFP_MEMBER(pll_registers, kHex),
    IFP_MEMBER(control_register, kHex),
    IFP_MEMBER(control_unlocked, kHex),
    IFP_MEMBER(control_idle, kHex),
    IFP_MEMBER(control_streaming, kHex),
    IFP_MEMBER(control_triggered, kHex),
    IFP_MEMBER(read_mode_register, kHex),
    IFP_MEMBER(mirror_bits, kHex),
    IFP_MEMBER(flip_bits, kHex),
    IFP_MEMBER(reversal_moves_bayer, kDecimal),
    IFP_MEMBER(mode_register, kHex),
    IFP_MEMBER(mode_linear, kHex),
    IFP_MEMBER(mode_hdr, kHex),
    IFP_MEMBER(ratio_bits, kDecimal),
    IFP_MEMBER(companding_register, kHex),
    IFP_MEMBER(companding_linear, kHex),
    IFP_MEMBER(companding_hdr, kHex),
    IFP_MEMBER(gain_registers, kHex),
    IFP_MEMBER(gains, kGains),
    IFP_MEMBER(thermometer_registers, kHex),
    IFP_MEMBER(thermometer_celsius, kDecimal),
    IFP_MEMBER(thermometer_start, kWrite),
    IFP_MEMBER(start_up, kWrites),
    IFP_MEMBER(embedded_register, kHex),
    IFP_MEMBER(embedded_values, kHex),
    IFP_MEMBER(embedded_rows, kDecimal),
    IFP_MEMBER(shortest_line, kDecimal),
    IFP_MEMBER(parallel_bits, kHex),
    IFP_MEMBER(hispi_register, kHex),
    IFP_MEMBER(hispi_values, kHex),
    IFP_MEMBER(companding_wide, kHex),
    IFP_MEMBER(step_registers, kHex),
    IFP_MEMBER(step_values, kHex),
    IFP_MEMBER(binning_bits, kHex),
};

#undef IFP_MEMBER

constexpr size_t named_words() {
  size_t words = 0;
  for (const Member& member : kMembers) words += member.count;
  return words;
}
static_assert(named_words() == kSensorDescriptionWords, "add the new member to kMembers");

constexpr size_t kWriteWords = sizeof(SensorWrite) / 2;
constexpr size_t kGainWords = sizeof(SensorGainStep) / 2;

constexpr std::array<std::pair<std::string_view, const SensorDescription*>, 4> kLikes = {
    {{"ar0132", &kAr0132}, {"mt9m034", &kAr0132}, {"ar0130", &kAr0130}, {"ar0140", &kAr0140}}};

Words words_of(const SensorDescription& sensor) { return std::bit_cast<Words>(sensor); }

std::vector<YamlEntry> items_of(const YamlEntry& entry, size_t fewest, size_t most) {
  std::vector<YamlEntry> items = entry.items();
  if (items.size() < fewest || items.size() > most) {
    entry.fail(fmt::format("{} has {} value(s)", entry.name(), items.size()),
               fewest == most ? fmt::format("give {}", most)
                              : fmt::format("give from {} to {}", fewest, most));
  }
  return items;
}

void read_words(const YamlEntry& entry, size_t fewest, std::span<uint16_t> words) {
  std::ranges::transform(items_of(entry, fewest, words.size()), words.begin(), &YamlEntry::word);
}

// A SensorWrite or a SensorGainStep, by the names of its two members or as a plain list.
void read_struct(const YamlEntry& entry, const YamlEntry::Names& names, std::span<uint16_t> words) {
  if (!entry.value().IsMap()) return read_words(entry, 2, words);
  entry.entries(names);
  words[0] = entry.at(names[0]).word();
  read_words(entry.at(names[1]), 1, words.subspan(1));
}

void read_member(const YamlEntry& entry, Form form, std::span<uint16_t> words) {
  std::ranges::fill(words, 0);
  if (form == Form::kDecimal || form == Form::kHex) return read_words(entry, words.size(), words);
  const auto names = form == Form::kGains ? YamlEntry::Names{"factor", "values"}
                                          : YamlEntry::Names{"address", "value"};
  if (form == Form::kWrite) return read_struct(entry, names, words);
  const size_t each = form == Form::kGains ? kGainWords : kWriteWords;
  for (const YamlEntry& item : items_of(entry, 0, words.size() / each)) {
    read_struct(item, names, words.first(each));
    words = words.subspan(each);
  }
}

void check_sense(const YamlEntry& entry, const SensorDescription& sensor) {
  const auto require = [&](bool holds, const char* member, const char* cause, const char* cure) {
    if (!holds) entry.find(member).value_or(entry).fail(cause, cure);
  };
  require(sensor.id != 0 && sensor.id != image::kAnySensor, "id", "the sensor has no ID",
          "give an id from 1 to 0xFFFE");
  for (const uint16_t address : sensor.bus_addresses) {
    require(address % 2 == 0 && address <= UINT8_MAX && sensor.bus_addresses[0] != 0,
            "bus_addresses", "these are not bus addresses", "give the even, 8-bit ones");
  }
  require(sensor.exposures >= 1 && sensor.exposures <= 3, "exposures",
          "the chip cannot use that many exposures", "give 1, 2 or 3");
  require(sensor.active_width > 0 && sensor.active_left + sensor.active_width <= sensor.array_width,
          "active_width", "the active area is empty or outside the array",
          "make active_left + active_width at most array_width");
  require(
      sensor.active_height > 0 && sensor.active_top + sensor.active_height <= sensor.array_height,
      "active_height", "the active area is empty or outside the array",
      "make active_top + active_height at most array_height");
  require(sensor.reversal_moves_bayer <= 3, "reversal_moves_bayer",
          "reversal_moves_bayer has only two bits", "give 0 to 3");
  require(std::ranges::max(sensor.ratio_bits) <= 14, "ratio_bits",
          "a ratio's code lies outside its register", "give bits from 0 to 14");
  require(gains_rise(sensor), "gains", "the gains do not rise from 256",
          "start with a factor of 256, which is 1, and make each higher than the last");
  require(sensor.thermometer_celsius[0] != sensor.thermometer_celsius[1], "thermometer_celsius",
          "the calibration temperatures are equal", "give two that differ");
}

std::string list_member(Form form, std::span<const uint16_t> words) {
  const auto write = [&] {
    return fmt::format("{{address: 0x{:04X}, value: 0x{:04X}}}", words[0], words[1]);
  };
  if (form == Form::kWrite) return write();
  std::vector<std::string> items;
  if (form == Form::kDecimal || form == Form::kHex) {
    for (const uint16_t word : words) {
      items.push_back(form == Form::kHex ? fmt::format("0x{:04X}", word) : std::to_string(word));
    }
    return items.size() == 1 ? items[0] : flow_list(items);
  }
  while (std::ranges::count(words, 0) < std::ssize(words)) {
    items.push_back(form == Form::kWrites
                        ? write()
                        : fmt::format("{{factor: {}, values: [0x{:04X}, 0x{:04X}]}}", words[0],
                                      words[1], words[2]));
    words = words.subspan(form == Form::kGains ? kGainWords : kWriteWords);
  }
  return flow_list(items);
}

std::vector<std::string> differences(const Words& words, const SensorDescription& from) {
  Words base = words_of(from);
  base[0] = 0;  // so that the ID is always shown
  std::vector<std::string> lines;
  for (const Member& member : kMembers) {
    const auto mine = std::span(words).subspan(member.first, member.count);
    if (!std::equal(mine.begin(), mine.end(), base.begin() + member.first))
      lines.push_back(fmt::format("{}: {}", member.name, list_member(member.form, mine)));
  }
  return lines;
}

}  // namespace

ImageRecord read_sensor(const YamlEntry& sensor) {
  YamlEntry::Names keys = {"like"}, likes;
  for (const Member& member : kMembers) keys.push_back(member.name);
  for (const auto& like : kLikes) likes.push_back(like.first);
  sensor.entries(keys);

  const Words defaults = words_of({});
  const std::optional<YamlEntry> like = sensor.find("like");
  Words words = like ? words_of(*kLikes[like->choice(likes)].second) : defaults;
  for (const Member& member : kMembers) {
    if (const std::optional<YamlEntry> entry = sensor.find(member.name))
      read_member(*entry, member.form, std::span(words).subspan(member.first, member.count));
  }
  const auto description = std::bit_cast<SensorDescription>(words);
  check_sense(sensor, description);

  // The firmware supplies the defaults that a short record leaves out.
  const size_t needed =
      words.rend() - std::mismatch(words.rbegin(), words.rend(), defaults.rbegin()).first;
  ImageRecord record{image::RecordType::kSensorDescription, description.id};
  for (size_t n = 0; n < needed; ++n) append_big_endian(record.body, words[n], 2);
  return record;
}

std::vector<std::string> list_sensor(const ImageRecord& record) {
  Words words = words_of({});
  for (size_t n = 0; n < std::min(words.size(), record.body.size() / 2); ++n) {
    words[n] = big_endian(std::span(record.body).subspan(2 * n, 2));
  }
  std::vector<std::string> shortest = differences(words, {});
  for (const auto& [name, known] : kLikes) {
    std::vector<std::string> lines = differences(words, *known);
    lines.insert(lines.begin(), fmt::format("like: {}", name));
    if (lines.size() < shortest.size()) shortest = lines;
  }
  return shortest;
}

}  // namespace ifp::cli
