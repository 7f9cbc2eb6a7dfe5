// Splits a DevWare file into its sections, and finds them by name. No command is read here, as a
// section that is never run may hold anything.
#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "tb/config/script_line.h"

namespace ifp::cli {

struct IniSection {
  std::string name;  // empty for the lines before the first heading
  int heading_line = 0;
  std::vector<ScriptLine> lines = {};
};

// All throw InputError.
class IniSections {
 public:
  IniSections(const std::filesystem::path& path, ChipId chip);

  // In any case, with or without "Hidden:". Null if there is none.
  const IniSection* find(std::string_view name) const;

  // The one to run when the user gives this name, which may be empty.
  const IniSection& chosen(std::string_view name) const;

  // For errors: the names, or the nearest to `typed` if there are many.
  std::string choices(std::string_view typed = {}) const;

 private:
  std::filesystem::path path_;
  std::vector<IniSection> sections_;  // the first has no heading
  std::multimap<std::string, size_t> by_key_;
};

// What comes before the first "//" or ";", trimmed.
std::string_view without_comment(std::string_view text);

}  // namespace ifp::cli
