#include "tb/config/ini_sections.h"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "tb/config/text.h"
#include "tb/io/input_error.h"

namespace ifp::cli {
namespace {

constexpr size_t kMostNamesListed = 20;

bool is_comment(std::string_view text) {
  return without_comment(text).empty() || trim(text).starts_with('#');
}

// A name may itself hold brackets and comment marks, so it ends at the first bracket that only a
// comment follows.
std::optional<std::string_view> heading_of(std::string_view text) {
  if (!text.starts_with('[')) return std::nullopt;
  for (size_t end = 1; end < text.size(); ++end) {
    if (text[end] == ']' && is_comment(text.substr(end + 1))) return trim(text.substr(1, end - 1));
  }
  return std::nullopt;
}

// Equal for all spellings of one name.
std::string key_of(std::string_view name) {
  name = unquoted(name);
  const size_t colon = name.find(':');
  if (colon != std::string_view::npos && to_upper(trim(name.substr(0, colon))) == "HIDDEN")
    name.remove_prefix(colon + 1);
  std::string key;
  for (const std::string_view word : words_of(name)) key += to_upper(word) + ' ';
  return key;
}

}  // namespace

std::string_view without_comment(std::string_view text) {
  return trim(text.substr(0, std::min(text.find("//"), text.find(';'))));
}

IniSections::IniSections(const std::filesystem::path& path, ChipId chip)
    : path_(path), sections_(1) {
  for (ScriptLine& line : read_script_lines(path)) {
    line.chip = chip;
    if (const std::optional<std::string_view> name = heading_of(line.text)) {
      by_key_.emplace(key_of(*name), sections_.size());
      sections_.push_back({std::string(*name), line.place.line});
    } else if (!is_comment(line.text)) {
      sections_.back().lines.push_back(line);
    }
  }
}

const IniSection* IniSections::find(std::string_view name) const {
  auto [match, end] = by_key_.equal_range(key_of(name));
  if (match == end) return nullptr;
  const IniSection& section = sections_[match->second];
  if (++match != end) {
    throw tb::InputError(path_,
                         fmt::format("line {}: the section {} is also at line {}",
                                     sections_[match->second].heading_line, excerpt(section.name),
                                     section.heading_line),
                         "rename one of them");
  }
  return &section;
}

const IniSection& IniSections::chosen(std::string_view name) const {
  if (!name.empty()) {
    if (const IniSection* section = find(name)) return *section;
    throw tb::InputError(path_, fmt::format("no section is called {}", excerpt(name)),
                         choices(name));
  }
  if (!sections_.front().lines.empty()) return sections_.front();
  if (sections_.size() <= 2) return sections_.back();
  throw tb::InputError(path_, fmt::format("has {} sections", sections_.size() - 1),
                       fmt::format("add :SECTION to the file's name, and {}", choices()));
}

std::string IniSections::choices(std::string_view typed) const {
  std::vector<std::string_view> names;
  for (size_t n = 1; n < sections_.size(); ++n) names.push_back(sections_[n].name);
  if (names.empty()) return "add its [heading] to the file, which has none";
  if (names.size() > kMostNamesListed && !typed.empty())
    return fmt::format("did you mean {}?", excerpt(nearest_name(typed, names)));

  std::string list = "choose from ";
  for (size_t n = 0; n < std::min(names.size(), kMostNamesListed); ++n)
    list += (n == 0 ? "" : ", ") + excerpt(names[n]);
  if (names.size() > kMostNamesListed)
    list += fmt::format(" and {} more", names.size() - kMostNamesListed);
  return list;
}

}  // namespace ifp::cli
