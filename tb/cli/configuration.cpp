#include "tb/cli/configuration.h"

#include <fmt/core.h>

#include <algorithm>

#include "regs/variable_names.h"
#include "tb/cli/console.h"
#include "tb/config/ini_file.h"
#include "tb/config/script_player.h"
#include "tb/config/trace_file.h"
#include "tb/io/input_file.h"

namespace ifp::cli {

std::string describe_refusal(tb::Host& host, Result result) {
  const auto code = static_cast<size_t>(result);
  const std::string name =
      code < std::size(kResultNames) ? kResultNames[code] : std::to_string(code);
  if (result == Result::kNoDevice)
    return name + ": it found no sensor, and a test pattern as INPUT fits none";
  const uint16_t blamed = host.get(var::kSysmgrCmdCompFailureId);
  for (const var::Description& variable : var::kDescriptions) {
    if (blamed != 0 && variable.address == blamed)
      return fmt::format("{}: {} cannot be {}", name, variable.name,
                         host.read(blamed, variable.size));
  }
  return name;
}

Configuration::Configuration(const std::vector<std::string>& arguments) {
  for (const std::string& argument : arguments) {
    const bool is_ini = names_ini(argument);
    if (!is_ini && tb::extension_of(argument) != ".trace") {
      files_.push_back({argument, read_config(argument)});
      continue;
    }
    Script script = is_ini ? read_ini(argument) : read_trace(argument);
    for (const std::string& text : script.notices) notice(text);
    files_.push_back({argument, std::move(script)});
  }
}

bool Configuration::has_scripts() const {
  return std::any_of(files_.begin(), files_.end(), [](const File& file) {
    return std::holds_alternative<Script>(file.contents);
  });
}

void Configuration::send(tb::Chip& chip, tb::Host& host,
                         const std::function<void(tb::Host&)>& first, const std::string& input,
                         const std::function<void(double part)>& progress) const {
  const std::string* unapplied = nullptr;
  const auto apply = [&] {
    if (unapplied == nullptr) return;
    if (const Result result = host.change_config(); result != Result::kOk) {
      throw tb::InputError(*unapplied,
                           "the chip refused Change-Config with " + describe_refusal(host, result),
                           "see the limits in docs/registers.md");
    }
    unapplied = nullptr;
  };

  if (first) {
    first(host);
    unapplied = &input;
  }
  for (const File& file : files_) {
    if (const auto* script = std::get_if<Script>(&file.contents)) {
      apply();
      play(*script, chip, [&](size_t done, size_t total) { progress(1.0 * done / total); });
      // It may have ended with a command or a reset that is still under way.
      if (&file != &files_.back()) host.wait_for_doorbell();
    } else {
      for (const VariableWrite& write : std::get<0>(file.contents))
        host.write(write.address, write.bytes, write.value);
      unapplied = &file.name;
    }
  }
  apply();
}

}  // namespace ifp::cli
