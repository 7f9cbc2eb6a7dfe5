#include "tb/cli/config_file.h"

#include <fmt/core.h>
#include <yaml-cpp/yaml.h>

#include <algorithm>

#include "regs/variable_names.h"
#include "tb/cli/text.h"
#include "tb/io/input_error.h"
#include "tb/io/input_file.h"

namespace ifp::cli {
namespace {

// Some elements of a variable: all of them, or the one that a suffix picks.
struct Target {
  const var::Description* variable;
  int first;
  int count;
};

std::optional<Target> find_target(const std::string& name) {
  for (const var::Description& variable : var::kDescriptions) {
    if (name == variable.name) return Target{&variable, 0, variable.count};
    for (int n = 0; variable.count > 1 && n < variable.count; ++n) {
      const bool by_zone =
          variable.count == 25 && name == fmt::format("{}_{}_{}", variable.name, n / 5, n % 5);
      if (by_zone || name == fmt::format("{}_{}", variable.name, n)) return Target{&variable, n, 1};
    }
  }
  return std::nullopt;
}

// The parser takes LF and CRLF, but would read a file of bare CRs as one line.
std::string with_line_feeds(std::string_view original) {
  std::string text(original);
  if (text.find('\n') == std::string::npos) std::replace(text.begin(), text.end(), '\r', '\n');
  return text;
}

class ConfigReader {
 public:
  explicit ConfigReader(const std::filesystem::path& path) : path_(path) {}

  void read_document(const YAML::Node& document) {
    if (document.IsNull()) return;
    if (!document.IsMap())
      fail(document.Mark(), "this is not a mapping", "write one 'NAME: value' on each line");
    for (const auto& entry : document) read_entry(entry.first, entry.second);
  }

  [[noreturn]] void fail(const YAML::Mark& mark, std::string_view cause,
                         std::string_view cure) const {
    throw tb::InputError(path_, fmt::format("line {}: {}", mark.line + 1, cause), cure);
  }

  std::vector<VariableWrite> writes;

 private:
  void read_entry(const YAML::Node& key, const YAML::Node& value) {
    const std::string name = to_upper(key.Scalar());
    const std::optional<Target> target = find_target(name);
    if (!target) {
      std::vector<std::string_view> names;
      names.reserve(var::kDescriptions.size());
      for (const var::Description& variable : var::kDescriptions) names.push_back(variable.name);
      fail(key.Mark(), fmt::format("no variable is called '{}'", key.Scalar()),
           fmt::format("did you mean {}?", nearest_name(name, names)));
    }
    if (target->variable->is_status)
      fail(key.Mark(), name + " is written by the chip", "remove this line");

    const int given = value.IsSequence() ? static_cast<int>(value.size()) : 1;
    if (given != target->count) {
      fail(key.Mark(), fmt::format("{} takes {} value(s), not {}", name, target->count, given),
           "give them all as a [list], or one as NAME_0, NAME_1 and so on");
    }
    for (int n = 0; n < given; ++n)
      add_write(key.Mark(), *target->variable, target->first + n,
                value.IsSequence() ? value[n] : value);
  }

  void add_write(const YAML::Mark& mark, const var::Description& variable, int index,
                 const YAML::Node& value) {
    const int64_t span = int64_t{1} << 8 * variable.size;
    const int64_t lowest = variable.is_signed ? -span / 2 : 0;
    const std::optional<int64_t> number = parse_integer(value.Scalar());
    if (!number || *number < lowest || *number >= lowest + span) {
      fail(mark, fmt::format("{} cannot be '{}'", variable.name, value.Scalar()),
           fmt::format("give a whole number from {} to {}", lowest, lowest + span - 1));
    }
    writes.push_back({static_cast<uint16_t>(variable.address + index * variable.size),
                      variable.size, static_cast<uint32_t>(*number)});
  }

  const std::filesystem::path& path_;
};

}  // namespace

std::vector<VariableWrite> read_config(const std::filesystem::path& path) {
  if (tb::extension_of(path) != ".yaml" && tb::extension_of(path) != ".yml") {
    throw tb::InputError(path, "this version reads no configuration of that type",
                         "give a .yaml file of 'NAME: value' lines");
  }
  const tb::InputFile file(path);
  ConfigReader reader(path);
  try {
    for (const YAML::Node& document : YAML::LoadAll(with_line_feeds(file.text())))
      reader.read_document(document);
  } catch (const YAML::Exception& error) {
    reader.fail(error.mark, error.msg, "correct the YAML");
  }
  return std::move(reader.writes);
}

}  // namespace ifp::cli
