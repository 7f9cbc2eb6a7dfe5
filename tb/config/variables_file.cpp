#include "tb/config/variables_file.h"

#include <fmt/core.h>

#include <algorithm>

#include "tb/config/text.h"
#include "tb/config/variable_lookup.h"
#include "tb/io/input_error.h"
#include "tb/io/input_file.h"

namespace ifp::cli {
namespace {

// The parser takes LF and CRLF, but would read a file of bare CRs as one line.
std::string with_line_feeds(std::string_view original) {
  std::string text(original);
  if (text.find('\n') == std::string::npos) std::replace(text.begin(), text.end(), '\r', '\n');
  return text;
}

}  // namespace

YamlFile::YamlFile(const std::filesystem::path& path)
    : YamlFile(path, tb::InputFile(path).text()) {}

YamlFile::YamlFile(std::filesystem::path path, std::string_view text) : path_(std::move(path)) {
  try {
    documents_ = YAML::LoadAll(with_line_feeds(text));
  } catch (const YAML::Exception& error) {
    fail(error.mark, error.msg, "correct the YAML");
  }
}

void YamlFile::fail(const YAML::Mark& mark, std::string_view cause, std::string_view cure) const {
  throw tb::InputError(path_, fmt::format("line {}: {}", mark.line + 1, cause), cure);
}

int64_t YamlFile::integer(const YAML::Node& value, std::string_view what, int64_t lowest,
                          int64_t highest) const {
  const std::optional<int64_t> number = parse_integer(value.Scalar());
  if (!number || *number < lowest || *number > highest) {
    fail(value.Mark(), fmt::format("{} cannot be '{}'", what, value.Scalar()),
         fmt::format("give a whole number from {} to {}", lowest, highest));
  }
  return *number;
}

std::vector<VariableWrite> YamlFile::variable_writes(const YAML::Node& key, const YAML::Node& value,
                                                     ChipId chip) const {
  const std::string name = to_upper(key.Scalar());
  const std::optional<Target> target = find_target(name, chip);
  if (!target) {
    fail(key.Mark(), fmt::format("no variable is called '{}'", key.Scalar()),
         fmt::format("did you mean {}?", nearest_variable(name, chip)));
  }
  const var::Description& variable = *target->variable;
  if (variable.is_status) fail(key.Mark(), name + " is written by the chip", "remove this line");

  const int given = value.IsSequence() ? static_cast<int>(value.size()) : 1;
  if (given != target->count || value.IsNull()) {
    fail(key.Mark(),
         fmt::format("{} takes {} value(s), not {}", name, target->count,
                     value.IsNull() ? 0 : given),
         "give them all as a [list], or one as NAME_0, NAME_1 and so on");
  }

  const int64_t span = int64_t{1} << 8 * variable.size;
  const int64_t lowest = variable.is_signed ? -span / 2 : 0;
  std::vector<VariableWrite> writes;
  for (int n = 0; n < given; ++n) {
    const int64_t number =
        integer(value.IsSequence() ? value[n] : value, variable.name, lowest, lowest + span - 1);
    writes.push_back({static_cast<uint16_t>(target->address() + n * variable.size), variable.size,
                      static_cast<uint32_t>(number)});
  }
  return writes;
}

std::vector<VariableWrite> read_config(const std::filesystem::path& path, ChipId chip) {
  if (tb::extension_of(path) != ".yaml" && tb::extension_of(path) != ".yml") {
    throw tb::InputError(path, "this is no kind of configuration file",
                         "give a .yaml, .trace or .ini file");
  }
  const YamlFile file(path);
  std::vector<VariableWrite> writes;
  for (const YAML::Node& document : file.documents()) {
    if (document.IsNull()) continue;
    if (!document.IsMap())
      file.fail(document.Mark(), "this is not a mapping", "write one 'NAME: value' on each line");
    for (const auto& entry : document) {
      const std::vector<VariableWrite> more = file.variable_writes(entry.first, entry.second, chip);
      writes.insert(writes.end(), more.begin(), more.end());
    }
  }
  return writes;
}

}  // namespace ifp::cli
