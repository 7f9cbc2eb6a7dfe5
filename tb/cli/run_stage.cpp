// `ifp stage`: one stage alone.

#include <fmt/format.h>

#include <regex>

#include "model/common/settings_access.h"
#include "model/firmware/ap0100/television.h"
#include "model/firmware/geometry.h"
#include "tb/cli/console.h"
#include "tb/cli/job.h"
#include "tb/cli/stage_input.h"
#include "tb/cli/stage_tables.h"
#include "tb/config/text.h"
#include "tb/harness/stage_bench.h"
#include "tb/io/input_error.h"

namespace ifp::cli {
namespace {

const SettingsField& find_field(std::string_view stage, const std::string& name,
                                const std::string& argument) {
  std::vector<std::string_view> names;
  for (const SettingsField& field : kSettingsFields) {
    if (field.block != stage) continue;
    if (to_upper(field.name) == to_upper(name)) return field;
    names.push_back(field.name);
  }
  throw tb::InputError(argument, fmt::format("{} has no setting '{}'", stage, name),
                       fmt::format("use one of {}", fmt::join(names, ", ")));
}

// FIELD=VALUE sets every element, FIELD[N]=VALUE one, and FIELD=A,B,... each in turn.
void apply_assignment(Settings& settings, std::string_view stage, const std::string& assignment) {
  const std::string argument = "--set " + assignment;
  const size_t equals = assignment.find('=');
  const std::string target = assignment.substr(0, equals);
  std::smatch match;
  if (equals == std::string::npos || target.size() > 100 ||
      !std::regex_match(target, match, std::regex(R"((\w+)(?:\[(\d{1,4})\])?)"))) {
    throw tb::InputError(argument, "this is not an assignment", "write it like --set gain=32");
  }
  const SettingsField& field = find_field(stage, match[1], argument);
  const int first = match[2].matched ? std::stoi(match[2]) : 0;
  const int count = match[2].matched ? 1 : field.count;
  if (first >= field.count)
    throw tb::InputError(argument, "there is no such element",
                         fmt::format("use 0 to {}", field.count - 1));

  std::vector<int> values;
  for (size_t start = equals + 1, end = 0; end != std::string::npos; start = end + 1) {
    end = assignment.find(',', start);
    const std::optional<int64_t> value = parse_integer(assignment.substr(start, end - start));
    if (!value || *value < field.minimum || *value > field.maximum) {
      throw tb::InputError(
          argument, "the value is out of range",
          fmt::format("give a whole number from {} to {}", field.minimum, field.maximum));
    }
    values.push_back(*value);
  }
  if (values.size() == 1) values.assign(count, int{values[0]});
  if (std::ssize(values) != count)
    throw tb::InputError(argument, fmt::format("{} values were given", values.size()),
                         fmt::format("give 1 or {}", count));
  for (int n = 0; n < count; ++n) set_field(settings, field, first + n, values[n]);
}

// The RTL would wait for ever for pixels that the picture does not have.
void check_sizes(const model::Stage& stage, const Picture& input, const Settings& settings) {
  try {
    model::PipelineState state;
    stage.run(input, settings, state);
  } catch (const std::out_of_range& error) {
    const auto& picture = std::get<ColorImage>(input);
    throw tb::InputError("--set", error.what(),
                         fmt::format("keep within {}x{}", picture.width, picture.height));
  }
}

}  // namespace

ExitStatus run_stage(const Options& options) {
  std::vector<std::string_view> names = stage_names(ChipId::kAp0100);
  for (const model::Stage& stage : model::as0260_stages()) names.push_back(stage.name);
  require_stage(options.stage, names);
  const model::Stage& stage = *model::find_stage(options.stage);
  Job job(options);
  tb::OutputFile& file = job.pictures.add_picture(options.output);
  std::filesystem::path wave;
  if (!options.wave.empty()) wave = job.evidence.add_waveform(options.wave, stage.name);

  Picture input = read_stage_input(options, stage);
  const Size size = std::visit(
      [](const auto& image) {
        return Size{image.width, image.height};
      },
      input);
  Settings settings;
  firmware::fit_geometry(settings, size.width, size.height);
  if (input_kind(options) == InputKind::kPattern) settings.pattern.select = input_pattern(options);
  if (options.description.black)
    notice("--black is ignored here; a stage takes its black level from --set");
  settings.bars = firmware::fit_bars(kSmpteBars, size.width, size.height);
  const auto tables = std::make_unique<Tables>();
  load_stage_tables(options, input, settings, *tables);
  for (const std::string& assignment : options.sets)
    apply_assignment(settings, stage.name, assignment);

  if (stage.name == "crop" || stage.name == "scale" || stage.name == "warp")
    check_sizes(stage, input, settings);

  return job.run([&](Report& report) {
    std::optional<tb::StageBench> bench;
    if (options.engine != Engine::kModel)
      bench.emplace(options.stage, options.seed, wave).start_tracing();
    if (bench) bench->load(settings);
    if (bench && (stage.name == "warp" || stage.name == "overlay")) bench->load(*tables);

    // The tone mapper learns from one frame how to treat the next.
    const int frames = options.frames.value_or(stage.name == "altm" ? 2 : 1);
    const ProgressBar bar;
    model::PipelineState state = {.tables = tables.get()};
    Picture output;
    for (int frame = 0; frame < frames; ++frame) {
      bar.show(stage.name, static_cast<double>(frame) / frames);
      output = bench ? bench->run(input, stage.output.empty()) : stage.run(input, settings, state);
      if (options.engine == Engine::kBoth)
        job.scoreboard.compare(stage.name, frame, stage.run(input, settings, state), output);
      report.add_frame(size);
    }
    write_stage_picture(file, stage.name, output);
  });
}

}  // namespace ifp::cli
