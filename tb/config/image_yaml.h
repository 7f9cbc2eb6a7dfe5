// The shapes that an image's description is made of: mappings, lists, choices and hexadecimal.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "model/firmware/host_protocol.h"
#include "tb/config/image_records.h"
#include "tb/config/variables_file.h"

namespace ifp::cli {

// SystemEvent, from 1 up.
inline constexpr std::array<std::string_view, kSystemEvents> kEventNames = {
    "frame_end", "frame_start", "frame_lost", "stream_start",  "stream_stop",
    "settled",   "night",       "day",        "flicker_change"};

// A value, with the key that it stands under for its errors. All throw InputError.
class YamlEntry {
 public:
  using Names = std::vector<std::string_view>;

  YamlEntry(const YamlFile& file, const YAML::Node& key, const YAML::Node& value, std::string name)
      : file_(&file), key_(key), value_(value), name_(std::move(name)) {}
  YamlEntry(const YamlEntry&) = default;
  // Assigning a YAML::Node would change the document that it is part of.
  YamlEntry& operator=(const YamlEntry&) = delete;

  const YamlFile& file() const { return *file_; }
  const YAML::Node& key() const { return key_; }
  const YAML::Node& value() const { return value_; }

  // The key, in lower case.
  const std::string& name() const { return name_; }

  // The key as a value, to read it as a number or a choice.
  YamlEntry key_as(std::string name) const { return {*file_, key_, key_, std::move(name)}; }

  [[noreturn]] void fail(std::string_view cause, std::string_view cure) const;

  // Of a mapping, in order. No key may be repeated or, if `known` is given, be missing from it.
  std::vector<YamlEntry> entries(const Names& known = {}) const;
  std::optional<YamlEntry> find(std::string_view name) const;
  YamlEntry at(std::string_view name) const;

  // Of a list. Anything else counts as a list of one.
  std::vector<YamlEntry> items() const;

  int64_t integer(int64_t lowest, int64_t highest) const;
  uint16_t word() const { return integer(0, UINT16_MAX); }
  Bytes bytes() const;
  Bytes hex() const;
  size_t choice(const Names& names) const;  // its place among them
  uint16_t event() const;

 private:
  void require_scalar(std::string_view cure) const;

  const YamlFile* file_;
  YAML::Node key_;
  YAML::Node value_;
  std::string name_;
};

// A list in brackets, which goes on over more lines if it is long.
std::string flow_list(const std::vector<std::string>& items);

// Big-endian numbers of `size` bytes each, in hexadecimal.
std::vector<std::string> hex_numbers(std::span<const uint8_t> bytes, int size);

// Its name, or its number if it has none.
std::string event_name(uint16_t event);

}  // namespace ifp::cli
