// Follows LOAD through the sections of a DevWare file, to list its commands in the order they run.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "tb/config/ini_sections.h"

namespace ifp::cli {

// "KEYWORD = operand, operand". It points into the sections.
struct IniStatement {
  const ScriptLine* line;
  std::string keyword;  // in upper case
  std::vector<std::string_view> operands = {};
};

// What stands for a LOAD of a section that files use without defining it. No line can spell these.
inline constexpr std::string_view kLoadChangeConfig = "LOAD=CHANGE-CONFIG";
inline constexpr std::string_view kLoadRefresh = "LOAD=REFRESH";

// Throws InputError.
std::vector<IniStatement> list_statements(const IniSections& sections, const IniSection& first);

}  // namespace ifp::cli
