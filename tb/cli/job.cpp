#include "tb/cli/job.h"

#include <fmt/format.h>

#include <algorithm>

#include "model/pipeline/pipeline.h"
#include "tb/cli/console.h"
#include "tb/config/script_player.h"
#include "tb/harness/rtl_error.h"
#include "tb/io/input_error.h"

namespace ifp::cli {

Job::Job(const Options& options)
    : scoreboard(options.seed), pictures(options), evidence(options), options_(options) {
  if (!options.report.empty()) report_file_ = &evidence.add(options.report);
}

ExitStatus Job::run(const std::function<void(Report&)>& simulate) {
  Report report(scoreboard);
  std::string failed_check;
  try {
    simulate(report);
  } catch (const CheckFailed& error) {
    failed_check = error.what();
  } catch (const tb::RtlError& error) {
    scoreboard.add_failure(error.what());
  }

  if (report_file_ != nullptr) report.write_json(*report_file_);
  evidence.commit();
  if (scoreboard.mismatches() != 0) {
    complain(fmt::format(
        "{}: {} mismatches, the first at {}; the same command with --wave shows the signals",
        options_.input, scoreboard.mismatches(), scoreboard.first_failure()));
    return kCheckFailed;
  }
  if (!failed_check.empty()) {
    complain(failed_check);
    return kCheckFailed;
  }
  if (report.has_frames()) pictures.commit();
  // Standard output may be the picture itself.
  fmt::print(options_.output == "/dev/stdout" ? stderr : stdout, "{}: {}\n",
             tb::plain_line(options_.output.string()), report.summary());
  return kSuccess;
}

void require_stage(const std::string& name, const std::vector<std::string_view>& names) {
  if (std::find(names.begin(), names.end(), name) != names.end()) return;
  throw tb::InputError(name, "this is not a stage that can be used here",
                       fmt::format("use one of {}", fmt::join(names, ", ")));
}

std::vector<std::string_view> stage_names(ChipId chip) {
  std::vector<std::string_view> names;
  for (const model::Stage& stage : model::stages()) names.push_back(stage.name);
  if (chip == ChipId::kAp0101) return names;
  for (const model::Stage& stage :
       chip == ChipId::kAp0100 ? model::view_stages() : model::as0260_stages())
    names.push_back(stage.name);
  return names;
}

}  // namespace ifp::cli
