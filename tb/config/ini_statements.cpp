#include "tb/config/ini_statements.h"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "tb/config/text.h"

namespace ifp::cli {
namespace {

// A few sections that each load the next twice would otherwise fill the memory.
constexpr size_t kMostLines = 200'000;
constexpr size_t kDeepestLoad = 64;

std::optional<std::string> built_in(std::string_view name) {
  std::string keyword = "LOAD=" + to_upper(unquoted(name));
  if (keyword == kLoadChangeConfig || keyword == kLoadRefresh) return keyword;
  return std::nullopt;
}

class Walk {
 public:
  explicit Walk(const IniSections& sections) : sections_(sections) {}

  std::vector<IniStatement> from(const IniSection& section) && {
    run(section);
    return std::move(statements_);
  }

 private:
  void run(const IniSection& section) {
    running_.push_back(&section);
    for (const ScriptLine& line : section.lines) {
      if (++lines_run_ > kMostLines)
        line.fail(fmt::format("over {} lines have run", kMostLines), "load fewer sections");
      read(line);
    }
    running_.pop_back();
  }

  void read(const ScriptLine& line) {
    const std::string_view code = without_comment(line.text);
    const size_t equals = code.find('=');
    IniStatement statement = {&line, to_upper(trim(code.substr(0, equals)))};
    if (equals != std::string_view::npos) {
      if (statement.keyword == "LOAD")
        return load(line, std::string_view(line.text).substr(equals + 1));
      statement.operands = split(code.substr(equals + 1), ',');
      if (statement.operands.back().empty()) statement.operands.pop_back();
    }
    statements_.push_back(std::move(statement));
  }

  // Names hold semicolons, so only the headings can tell where a comment starts: the longest wins.
  const IniSection* find_longest(std::string_view text) const {
    for (size_t end = text.size(); end > 0; --end) {
      const std::string_view rest = text.substr(end);
      if (!rest.empty() && !rest.starts_with(';') && !rest.starts_with("//")) continue;
      if (const IniSection* section = sections_.find(text.substr(0, end))) return section;
    }
    return nullptr;
  }

  void load(const ScriptLine& line, std::string_view text) {
    const IniSection* section = find_longest(text);
    if (section == nullptr) {
      if (const std::optional<std::string> keyword = built_in(without_comment(text)))
        return statements_.push_back({&line, *keyword});
      const std::string_view name = trim(text.substr(0, text.find("//")));
      line.fail(fmt::format("no section is called {}", excerpt(name)), sections_.choices(name));
    }
    if (std::find(running_.begin(), running_.end(), section) != running_.end()) {
      line.fail(fmt::format("the section {} ends up loading itself", excerpt(section->name)),
                "remove a LOAD to break the loop");
    }
    if (running_.size() > kDeepestLoad)
      line.fail(fmt::format("LOAD is nested over {} deep", kDeepestLoad), "join some sections");
    run(*section);
  }

  const IniSections& sections_;
  std::vector<const IniSection*> running_;
  std::vector<IniStatement> statements_;
  size_t lines_run_ = 0;
};

}  // namespace

std::vector<IniStatement> list_statements(const IniSections& sections, const IniSection& first) {
  return Walk(sections).from(first);
}

}  // namespace ifp::cli
