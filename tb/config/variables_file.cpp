#include "tb/config/variables_file.h"

#include <fmt/core.h>
#include <yaml-cpp/depthguard.h>

#include <algorithm>

#include "tb/config/script_line.h"
#include "tb/config/text.h"
#include "tb/config/text_file.h"
#include "tb/config/variable_lookup.h"
#include "tb/io/input_error.h"
#include "tb/io/input_file.h"

namespace ifp::cli {
namespace {

constexpr int kDeepestYaml = 64, kMostYamlValues = 1'000'000;

// YAML forbids tabs in indentation. They stop at every eighth column here.
std::string without_indenting_tabs(std::string_view original) {
  std::string text;
  size_t line_start = 0;
  bool indenting = true;
  for (const char letter : original) {
    indenting &= letter == ' ' || letter == '\t' || letter == '-';
    if (indenting && letter == '\t') {
      text.append(8 - (text.size() - line_start) % 8, ' ');
      continue;
    }
    text += letter;
    if (letter != '\n') continue;
    line_start = text.size();
    indenting = true;
  }
  return text;
}

// The signs that start a value, counted without parsing.
int64_t count_value_marks(std::string_view text) {
  int64_t marks = 0;
  char before = ' ';
  for (const char letter : text) {
    const bool is_space = letter == ' ' || letter == '\t' || letter == '\n' || letter == '\r';
    marks += letter == ',' || letter == ':' || letter == '[' || letter == '{' ||
             (is_space && (before == '-' || before == '?'));
    before = letter;
  }
  return marks;
}

// With each alias followed, as a few lines of those can stand for billions of values.
void count_values(const YamlFile& file, const YAML::Node& node, int depth, int& values) {
  if (depth > kDeepestYaml)
    file.fail(node.Mark(), fmt::format("this is nested over {} deep", kDeepestYaml),
              "look for an alias inside itself");
  if (++values > kMostYamlValues)
    file.fail(node.Mark(), fmt::format("with its aliases, it has over {} values", kMostYamlValues),
              "use fewer");
  if (!node.IsMap() && !node.IsSequence()) return;
  for (const auto& inner : node)
    count_values(file, node.IsMap() ? inner.second : inner, depth + 1, values);
}

}  // namespace

YamlFile::YamlFile(const std::filesystem::path& path) : YamlFile(path, read_text(path)) {}

YamlFile::YamlFile(std::filesystem::path path, std::string_view text) : path_(std::move(path)) {
  // The parser takes hundreds of bytes for each.
  if (count_value_marks(text) > kMostYamlValues)
    throw tb::InputError(path_, fmt::format("has over {} values", kMostYamlValues),
                         "check that it is the right file, or split it");
  const std::string spaced = without_indenting_tabs(text);
  try {
    documents_ = YAML::LoadAll(spaced);
  } catch (const YAML::DeepRecursion& error) {
    fail(error.mark, fmt::format("this is nested over {} deep", kDeepestYaml),
         "close its brackets");
  } catch (const YAML::Exception& error) {
    fail(error.mark, error.msg,
         spaced == text ? "correct the YAML"
                        : "correct the YAML, and do not mix tabs and spaces in its indentation");
  }
  int values = 0;
  for (const YAML::Node& document : documents_) count_values(*this, document, 0, values);
}

void YamlFile::fail(const YAML::Mark& mark, std::string_view cause, std::string_view cure) const {
  throw tb::InputError(path_, fmt::format("line {}: {}", mark.line + 1, cause), cure);
}

int64_t YamlFile::integer(const YAML::Node& value, std::string_view what, int64_t lowest,
                          int64_t highest) const {
  const std::optional<int64_t> number = parse_integer(value.Scalar());
  if (!number || *number < lowest || *number > highest) {
    fail(value.Mark(), fmt::format("{} cannot be {}", what, excerpt(value.Scalar())),
         fmt::format("give a whole number from {} to {}", lowest, highest));
  }
  return *number;
}

std::vector<VariableWrite> YamlFile::variable_writes(const YAML::Node& key, const YAML::Node& value,
                                                     ChipId chip) const {
  const std::string name = to_upper(key.Scalar());
  const std::optional<Target> target = find_target(name, chip);
  if (!target) {
    fail(key.Mark(), "no variable is called " + excerpt(key.Scalar()),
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
      file.fail(document.Mark(), "this is not a mapping",
                "write one 'NAME: value' on each line, with a space after the colon");
    for (const auto& entry : document) {
      const std::vector<VariableWrite> more = file.variable_writes(entry.first, entry.second, chip);
      writes.insert(writes.end(), more.begin(), more.end());
    }
  }
  return writes;
}

}  // namespace ifp::cli
