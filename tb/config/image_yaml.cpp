#include "tb/config/image_yaml.h"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <set>

#include "tb/config/text.h"

namespace ifp::cli {

void YamlEntry::fail(std::string_view cause, std::string_view cure) const {
  file_->fail(key_.Mark(), cause, cure);
}

std::vector<YamlEntry> YamlEntry::entries(const Names& known) const {
  if (!value_.IsMap()) {
    fail(fmt::format("{} needs a mapping here", name_),
         known.empty() ? "write 'key: value', with a space after the colon"
                       : fmt::format("write 'key: value' with keys such as {}", known.front()));
  }
  std::vector<YamlEntry> all;
  std::set<std::string> seen;
  for (const auto& pair : value_) {
    const YamlEntry entry(*file_, pair.first, pair.second, tb::lower_case(pair.first.Scalar()));
    if (!known.empty() && std::ranges::count(known, entry.name_) == 0) {
      entry.fail(fmt::format("{} has no key '{}'", name_, pair.first.Scalar()),
                 fmt::format("did you mean {}?", nearest_name(entry.name_, known)));
    }
    // 16 and 0x10 are one key.
    const std::optional<int64_t> number = parse_integer(entry.name_);
    if (!seen.insert(number ? std::to_string(*number) : entry.name_).second) {
      entry.fail(fmt::format("'{}' is given twice", pair.first.Scalar()),
                 "remove one, or to repeat a step make each an item of a list");
    }
    all.push_back(entry);
  }
  return all;
}

std::optional<YamlEntry> YamlEntry::find(std::string_view name) const {
  for (const YamlEntry& entry : entries()) {
    if (entry.name_ == name) return entry;
  }
  return std::nullopt;
}

YamlEntry YamlEntry::at(std::string_view name) const {
  const std::optional<YamlEntry> entry = find(name);
  if (!entry) fail(fmt::format("{} lacks '{}'", name_, name), "add it");
  return *entry;
}

std::vector<YamlEntry> YamlEntry::items() const {
  if (!value_.IsSequence()) return {*this};
  std::vector<YamlEntry> all;
  for (const YAML::Node& item : value_) all.emplace_back(*file_, item, item, name_);
  return all;
}

void YamlEntry::require_scalar(std::string_view cure) const {
  if (value_.IsScalar()) return;
  fail(name_ + (value_.IsNull() ? " has no value" : " takes a single value"), cure);
}

int64_t YamlEntry::integer(int64_t lowest, int64_t highest) const {
  require_scalar(fmt::format("give a whole number from {} to {}", lowest, highest));
  return file_->integer(value_, name_, lowest, highest);
}

Bytes YamlEntry::bytes() const {
  Bytes all;
  for (const YamlEntry& item : items()) all.push_back(item.integer(0, UINT8_MAX));
  return all;
}

Bytes YamlEntry::hex() const {
  constexpr std::string_view kCure = "give two hexadecimal digits for each byte, in quotes";
  require_scalar(kCure);
  std::string digits = value_.Scalar();
  std::erase_if(digits, [](unsigned char letter) { return std::isspace(letter) != 0; });
  Bytes all;
  for (size_t n = 0; n < digits.size(); n += 2) {
    const std::string pair = digits.substr(n, 2);
    const std::optional<int64_t> byte = parse_integer("0x" + pair);
    if (!byte || pair.size() < 2) fail(fmt::format("byte {} is '{}'", all.size(), pair), kCure);
    all.push_back(*byte);
  }
  return all;
}

size_t YamlEntry::choice(const Names& names) const {
  const std::string all = fmt::format("{}", fmt::join(names, ", "));
  require_scalar("give one of " + all);
  const std::string typed = tb::lower_case(value_.Scalar());
  const auto found = std::ranges::find(names, typed);
  if (found == names.end()) {
    fail(fmt::format("{} cannot be '{}'", name_, value_.Scalar()),
         fmt::format("did you mean {}? The choices are {}", nearest_name(typed, names), all));
  }
  return found - names.begin();
}

uint16_t YamlEntry::event() const {
  if (parse_integer(value_.Scalar())) return integer(1, kSystemEvents);
  return 1 + choice({kEventNames.begin(), kEventNames.end()});
}

std::string flow_list(const std::vector<std::string>& items) {
  constexpr size_t kLineLetters = 64;
  std::string text = "[";
  size_t line_start = 0;
  for (const std::string& item : items) {
    if (text.size() > 1) {
      const bool full = text.size() - line_start + item.size() > kLineLetters;
      text += full ? ",\n          " : ", ";
      if (full) line_start = text.size();
    }
    text += item;
  }
  return text + "]";
}

std::vector<std::string> hex_numbers(std::span<const uint8_t> bytes, int size) {
  std::vector<std::string> numbers;
  for (size_t n = 0; n + size <= bytes.size(); n += size) {
    numbers.push_back(fmt::format("0x{:0{}X}", big_endian(bytes.subspan(n, size)), 2 * size));
  }
  return numbers;
}

std::string event_name(uint16_t event) {
  if (event < 1 || event > kSystemEvents) return std::to_string(event);
  return std::string(kEventNames[event - 1]);
}

}  // namespace ifp::cli
