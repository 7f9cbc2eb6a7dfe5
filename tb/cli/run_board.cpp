// `ifp board`: a real board, through its serial port.

#include <fmt/format.h>

#include "tb/cli/commands.h"
#include "tb/cli/configuration.h"
#include "tb/cli/console.h"
#include "tb/cli/serial_chip.h"
#include "tb/config/script_player.h"
#include "tb/config/variable_lookup.h"
#include "tb/harness/rtl_error.h"
#include "tb/io/input_error.h"

namespace ifp::cli {
namespace {

// Of the frame count, for a frame: about two seconds.
constexpr int kMostPolls = 5000;

Target find_variable(const std::string& name, ChipId chip) {
  if (const std::optional<Target> target = find_target(name, chip)) return *target;
  throw tb::InputError("--get " + name, "there is no such variable",
                       fmt::format("the nearest is {}", nearest_variable(name, chip)));
}

std::vector<VariableWrite> parse_assignment(const std::string& assignment, ChipId chip) {
  const size_t equals = assignment.find('=');
  const std::string argument = "--set " + assignment;
  if (equals == std::string::npos)
    throw tb::InputError(argument, "this is not an assignment", "write it like --set IFP_ZOOM=512");
  const std::string values = assignment.substr(equals + 1);
  const bool is_list = values.find(',') != std::string::npos;
  const YamlFile file(argument, is_list ? "[" + values + "]" : values);
  return file.variable_writes(YAML::Node(assignment.substr(0, equals)),
                              file.documents().empty() ? YAML::Node() : file.documents()[0], chip);
}

void print_variable(tb::Host& host, const Target& target) {
  const var::Description& variable = *target.variable;
  std::vector<int64_t> values;
  for (int n = 0; n < target.count; ++n) {
    const int64_t bits = host.read(target.address() + n * variable.size, variable.size);
    const int64_t sign = variable.is_signed ? int64_t{1} << (8 * variable.size - 1) : 0;
    values.push_back((bits ^ sign) - sign);
  }
  const std::string name = target.count == variable.count
                               ? std::string(variable.name)
                               : fmt::format("{}_{}", variable.name, target.first);
  if (target.count > 1) return fmt::print("{}: [{}]\n", name, fmt::join(values, ", "));

  std::vector<std::string_view> flags;
  for (const var::Field& field : fields_of(variable, host.id())) {
    if (std::has_single_bit(field.mask) && (values[0] & field.mask)) flags.push_back(field.name);
  }
  fmt::print("{}: {}  # 0x{:0{}X}{}{}\n", name, values[0],
             values[0] & ((int64_t{1} << 8 * variable.size) - 1), 2 * variable.size,
             flags.empty() ? "" : " ", fmt::join(flags, " "));
}

void print_crcs(tb::Host& host, const Options& options) {
  uint16_t last = host.get(var::kMonFrameCount);
  for (int printed = 0, polls = 0; printed < options.crc_frames; ++polls) {
    if (polls == kMostPolls) throw tb::RtlError("no frames are coming; see --get IFP_FAULTS");
    const uint16_t frame = host.get(var::kMonFrameCount);
    if (frame == last) continue;
    // The firmware may be writing it.
    const uint32_t crc = host.get(var::kIfpFrameCrc);
    if (crc != host.get(var::kIfpFrameCrc)) continue;
    fmt::print("frame {}: CRC {:08X}\n", frame, crc);
    std::tie(last, printed, polls) = std::tuple(frame, printed + 1, 0);
  }
}

void serve(const Options& options) {
  // Everything is read first, so that a mistake changes nothing on the board.
  Configuration configuration(options.configs, options.chip);
  for (const std::string& assignment : options.sets)
    configuration.add("--set " + assignment, parse_assignment(assignment, options.chip));
  std::vector<std::string> names = options.gets;
  if (names.empty() && configuration.empty() && options.crc_frames == 0) {
    names = {"CHIP_VERSION_REG", "IFP_SENSOR_ID", "IFP_BOOT_MODE", "IFP_BOOT_RESULT",
             "MON_FRAME_COUNT",  "IFP_RASTER",    "IFP_FAULTS"};
    if (options.chip == ChipId::kAs0260)
      names = {"CHIP_ID",         "IFP_SENSOR_ID",   "SYSMGR_CURRENT_STATE",
               "IFP_BOOT_RESULT", "MON_FRAME_COUNT", "IFP_FAULTS"};
  }
  std::vector<Target> targets(names.size());
  std::transform(names.begin(), names.end(), targets.begin(),
                 [&](const std::string& name) { return find_variable(name, options.chip); });

  SerialChip chip(options.input, options.bus_address);
  tb::Host host(chip, options.chip);
  if (!configuration.empty()) host.state();
  configuration.send(chip, host, {}, options.input, [](double) {});
  for (const Target& target : targets) print_variable(host, target);
  if (options.crc_frames != 0) print_crcs(host, options);
}

}  // namespace

ExitStatus run_board(const Options& options) {
  try {
    serve(options);
    return kSuccess;
  } catch (const CheckFailed& error) {
    complain(error.what());
  } catch (const tb::RtlError& error) {
    complain(options.input + ": " + error.what());
  }
  return kCheckFailed;
}

}  // namespace ifp::cli
