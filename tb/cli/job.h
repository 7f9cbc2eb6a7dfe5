// What `ifp run` and `ifp stage` share: their outputs, their scoreboard and how they end.
#pragma once

#include <functional>

#include "tb/cli/commands.h"
#include "tb/cli/outputs.h"
#include "tb/cli/report.h"

namespace ifp::cli {

class Job {
 public:
  explicit Job(const Options& options);

  // Runs `simulate`, which fills the pictures. If a check fails, only the evidence is kept.
  ExitStatus run(const std::function<void(Report&)>& simulate);

  tb::Scoreboard scoreboard;
  Outputs pictures;
  Outputs evidence;  // the report and the waveform

 private:
  const Options& options_;
  tb::OutputFile* report_file_ = nullptr;
};

// Throws InputError, listing the stages, unless `name` is one of `names`.
void require_stage(const std::string& name, const std::vector<std::string_view>& names);

std::vector<std::string_view> stage_names(ChipId chip);

}  // namespace ifp::cli
