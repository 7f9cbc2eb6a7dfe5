#include "tb/config/ini_file.h"

#include <algorithm>

#include "tb/config/ini_commands.h"
#include "tb/config/text.h"

namespace ifp::cli {
namespace {

// The first ".ini:" ends the path, as a section's name may hold anything.
size_t path_length(const std::string& argument) {
  constexpr std::string_view kExtension = ".INI";
  const size_t start = (to_upper(argument) + ':').find(std::string(kExtension) + ':');
  return start == std::string::npos ? start : start + kExtension.size();
}

}  // namespace

bool names_ini(const std::string& argument) { return path_length(argument) != std::string::npos; }

Script read_ini(const std::string& argument, ChipId chip) {
  const size_t length = std::min(path_length(argument), argument.size());
  const std::string path = argument.substr(0, length);
  const std::string name = argument.substr(std::min(length + 1, argument.size()));

  const IniSections sections(path, chip);
  Script script = translate(list_statements(sections, sections.chosen(trim(name))));
  if (script.steps.empty()) script.notices.push_back(argument + ": there is nothing to send");
  return script;
}

}  // namespace ifp::cli
