#include "tb/cli/configuration.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "tb/cli/console.h"
#include "tb/config/ini_file.h"
#include "tb/config/script_player.h"
#include "tb/config/trace_file.h"
#include "tb/config/variable_lookup.h"
#include "tb/io/input_file.h"

namespace ifp::cli {

namespace {

// The result's name, and the variable that the chip blames for it.
std::string describe_refusal(tb::Host& host, Result result) {
  const auto code = static_cast<size_t>(result);
  std::string name = code < std::size(kResultNames) ? kResultNames[code] : std::to_string(code);
  if (result == Result::kNoDevice)
    return name + ": it found no sensor, and a test pattern as INPUT fits none";
  const uint16_t blamed = host.refused_variable();
  const std::optional<Target> target = target_at(blamed, host.id());
  if (blamed == 0 || !target) return name;
  const bool is_too_slow = host.is_as0260() && blamed == as0260::kCamPortOutputControl.address;
  if (is_too_slow)
    return name +
           ": the port that CAM_PORT_OUTPUT_CONTROL selects is too slow for this size and rate";
  return fmt::format("{}: {} cannot be {}", name, target->variable->name,
                     host.read(blamed, target->variable->size));
}

// A script may end with a command or a reset under way, or with physical access selected.
void finish_script(tb::Host& host, const std::string& script, const RunSetup& setup) {
  if (!host.is_as0260()) host.wait_for_doorbell();
  host.write(reg::kLogicalAddressAccess.address, 2, 0);
  const bool streaming = host.state() == State::kStreaming;
  // Some drivers never look at a result.
  if (const Result result = host.last_result(); result != Result::kOk)
    notice(fmt::format("{}: the chip refused the last Set State with {}", script,
                       describe_refusal(host, result)));
  if (!setup.restore || !setup.restore(host)) return;
  notice(script +
         ": this undid the settings that describe the Bayer frame, so they are sent again");
  if (streaming) change_config(host, script);
}

}  // namespace

void change_config(tb::Host& host, const std::string& file) {
  if (const Result result = host.change_config(); result != Result::kOk) {
    throw tb::InputError(file,
                         "the chip refused Change-Config with " + describe_refusal(host, result),
                         "see the limits in docs/registers.md");
  }
}

Configuration::Configuration(const std::vector<std::string>& arguments, ChipId chip) {
  for (const std::string& argument : arguments) {
    const bool is_ini = names_ini(argument);
    if (!is_ini && tb::extension_of(argument) != ".trace") {
      files_.push_back({argument, read_config(argument, chip)});
      continue;
    }
    Script script = is_ini ? read_ini(argument, chip) : read_trace(argument);
    for (const std::string& text : script.notices) notice(text);
    files_.push_back({argument, std::move(script)});
  }
}

bool Configuration::has_scripts() const {
  return std::any_of(files_.begin(), files_.end(),
                     [](const File& file) { return file.is_script(); });
}

void Configuration::send(tb::Chip& chip, tb::Host& host, const RunSetup& setup,
                         const std::string& input,
                         const std::function<void(double part)>& progress) const {
  const std::string* unapplied = nullptr;
  if (setup.configure) {
    setup.configure(host);
    unapplied = &input;
  }
  for (size_t n = 0; n < files_.size(); ++n) {
    const File& file = files_[n];
    if (!file.is_script()) {
      for (const VariableWrite& write : std::get<0>(file.contents))
        host.write(write.address, write.bytes, write.value);
      unapplied = &file.name;
      continue;
    }
    if (unapplied != nullptr) change_config(host, *std::exchange(unapplied, nullptr));
    play(std::get<Script>(file.contents), chip,
         [&](size_t done, size_t total) { progress(1.0 * done / total); });
    // One script may count on the pool and the access that the last left.
    if (n + 1 == files_.size() || !files_[n + 1].is_script()) finish_script(host, file.name, setup);
  }
  if (unapplied != nullptr) change_config(host, *unapplied);
}

}  // namespace ifp::cli
